// The Fast engine's words from the JDK's own SplitMix64 and xoshiro256++. With JDK 17 or later:
//   java --add-modules jdk.random --add-exports jdk.random/jdk.random=ALL-UNNAMED xoshiro.java > xoshiro.json
import java.util.ArrayList;
import java.util.SplittableRandom;
import jdk.random.Xoshiro256PlusPlus;

public class Xoshiro {
    public static void main(String[] arguments) {
        var rows = new ArrayList<String>();
        for (long[] start : new long[][] { { 0, 0 }, { 2021, 0 }, { -1, 1 }, { 2021, 6 }, { Long.MAX_VALUE, 1000 } }) {
            var seeder = new SplittableRandom(start[0]);
            var generator = new Xoshiro256PlusPlus(seeder.nextLong(), seeder.nextLong(), seeder.nextLong(), seeder.nextLong());
            for (long stream = 0; stream < start[1]; stream++) generator.leap();
            var lanes = new Xoshiro256PlusPlus[8];
            for (int lane = 0; lane < 8; lane++, generator.jump()) lanes[lane] = generator.copy();
            var words = new ArrayList<String>();
            for (int i = 0; i < 17 * 83; i++) {
                long word = lanes[i % 8].nextLong();
                if (i % 83 == 0) words.add(Long.toUnsignedString(word));
            }
            rows.add("{\"seed\":" + start[0] + ",\"stream\":" + start[1] + ",\"every83rdWord\":[" + String.join(",", words) + "]}");
        }
        System.out.println("{\"streams\": [\n" + String.join(",\n", rows) + "\n]}");
    }
}
