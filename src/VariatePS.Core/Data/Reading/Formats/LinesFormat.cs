using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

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

        /// <summary>A line has a Length, as a string has.</summary>
        public override Cells? Column(string name)
        {
            if (!name.Equals(nameof(string.Length), StringComparison.OrdinalIgnoreCase))
            {
                return base.Column(name);
            }

            WholeCells lengths = new(Count);
            for (int row = 0; row < Count; row++)
            {
                lengths.Values[row] = Column(0)[row].Text.Length;
            }

            return lengths;
        }

        [MethodImpl(Jit.Hot)]
        protected override bool Split(int start, int end, int line)
        {
            AddCell(start, end);
            return true;
        }
    }
}
