using System.Runtime.CompilerServices;

namespace VariatePS;

/// <summary>With -AsLine, each line is a row, as Get-Content gives it.</summary>
internal static class LinesFormat
{
    public static IEnumerable<SourceBlock>? TryRead(TextInput text)
    {
        if (!text.Options.AsLine)
        {
            return null;
        }

        text.Verbose(TableInfo.Lines);
        TableInfo table = new(text.File, TableInfo.Lines) { Encoding = text.Encoding };
        string[] names = ["Line"];
        return text.Chunks(TextInput.LastLineEnd).Select(chunk => new Block(table, chunk, names));
    }

    private sealed class Block(TableInfo table, Chunk chunk, string[] names) : LineBlock(table, chunk)
    {
        public override string[] Names => names;

        [MethodImpl(Jit.Hot)]
        protected override bool Split(int start, int end, int line)
        {
            AddCell(start, end);
            return true;
        }
    }
}
