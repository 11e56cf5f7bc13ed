using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>
/// The common and combined logs of Apache and nginx: client ident user [time] "request" status bytes, and then any
/// other fields, bare or in quotes. Text stays as the server escaped it.
/// </summary>
internal static class AccessLogFormat
{
    private const int CommonWidth = 8;

    private static readonly string[] Known =
        ["Client", "User", "Time", "Method", "Path", "Protocol", "Status", "Bytes", "Referer", "Agent"];

    public static IEnumerable<SourceBlock>? TryRead(TextInput text)
    {
        HeadLine? first = text.Head.Find(line => !line.IsBlank && !line.IsComment);
        bool isAllowed = text.Options is { Delimiter: null, HeaderRow: null or 0 };
        if (first is null || !isAllowed || !first.Text.Contains("] \""))
        {
            return null;
        }

        TableInfo table = new(text.File, TableInfo.AccessLog)
        {
            PointIsDecimal = true,
            ColumnsVary = true,
            Encoding = text.Encoding,
        };
        Chunk trial = text.Ahead.Copy(first.Start, first.Next);
        if (!new Block(table, trial, Known).TrySplit(0, LineBreaks.Next(trial.Bytes, 0, trial.End)))
        {
            return null;
        }

        text.Verbose(TableInfo.AccessLog);
        string[] names = text.Options.Header ?? Known;
        return text.Chunks(TextInput.LastLineEnd).Select(chunk => new Block(table, chunk, names));
    }

    private sealed class Block(TableInfo table, Chunk chunk, string[] firstNames) : LineBlock(table, chunk)
    {
        private int _width = CommonWidth;

        public override string[] Names => field ??=
            [.. Enumerable.Range(0, _width).Select(i => firstNames.ElementAtOrDefault(i) ?? $"H{Show.Number(i + 1)}")];

        [MethodImpl(Jit.Hot)]
        public bool TrySplit(int start, int end)
        {
            int client = Find(' ', start, end);
            int time = Find('[', client, end);

            // A virtual host or a list of proxies before the ident's dash stays part of the client.
            for (int space = client; space < time; space = Find(' ', space + 1, end))
            {
                if (Chunk.Bytes[space + 1] == '-')
                {
                    client = space;
                    break;
                }
            }

            int ident = Find(' ', client + 1, end);
            int timeEnd = Find(']', time + 1, end);
            if (timeEnd + 2 >= end || time < ident + 2 || Chunk.Bytes[timeEnd + 2] != '"')
            {
                return false;
            }

            int requestEnd = ClosingQuote(timeEnd + 3, end);
            if (!IsStatus(requestEnd + 2, end))
            {
                return false;
            }

            AddCell(start, client);
            AddCell(ident + 1, time - 1);
            AddCell(time + 1, timeEnd);
            AddRequest(timeEnd + 3, requestEnd);
            return TryAddOthers(requestEnd + 2, end);
        }

        [MethodImpl(Jit.Hot)]
        protected override bool Split(int start, int end, int line)
        {
            if (TrySplit(start, end))
            {
                File.CheckWidth(_width, Chunk.FirstLine + line);
                return true;
            }

            if (Chunk.Preview(start, end).Trim() is not ([] or ['#', ..]))
            {
                RefuseUnlessUnfinished(end, line, "is not in the common or combined format, as the first line is.");
            }

            return false;
        }

        /// <summary>What is not "GET /path HTTP/1.1", such as a scanner's noise, is all path.</summary>
        [MethodImpl(Jit.Hot)]
        private void AddRequest(int start, int end)
        {
            int method = Find(' ', start, end);
            int path = method == end ? start : method + 1;
            int pathEnd = end;
            while (pathEnd > path && Chunk.Bytes[pathEnd - 1] != ' ')
            {
                pathEnd--;
            }

            bool hasProtocol = pathEnd > path;
            AddCell(start, Math.Max(start, path - 1));
            AddCell(path, hasProtocol ? pathEnd - 1 : end);
            AddCell(hasProtocol ? pathEnd : end, end);
        }

        [MethodImpl(Jit.Hot)]
        private bool TryAddOthers(int at, int end)
        {
            int width = CommonWidth - 2;
            for (; at < end; at++)
            {
                if (Chunk.Bytes[at] == ' ')
                {
                    continue;
                }

                bool isQuoted = Chunk.Bytes[at] == '"';
                int start = isQuoted ? at + 1 : at;
                at = isQuoted ? ClosingQuote(start, end) : Find(' ', start, end);
                if (isQuoted && at == end && MayBeUnfinished(end))
                {
                    return false;
                }

                AddCell(start, at);
                width++;
            }

            _width = Math.Max(_width, width);
            return width >= CommonWidth;
        }

        private bool IsStatus(int at, int end) =>
            at + 1 < end && Chunk.Bytes[at] is (>= (byte)'0' and <= (byte)'9') or (byte)'-';

        /// <summary>A quote that ends a field and has no backslash of its own, or else the end of the line.</summary>
        [MethodImpl(Jit.Hot)]
        private int ClosingQuote(int at, int end)
        {
            for (; (at = Find('"', at, end)) < end; at++)
            {
                int backslashes = 0;
                while (Chunk.Bytes[at - 1 - backslashes] == '\\')
                {
                    backslashes++;
                }

                if (backslashes % 2 == 0 && (at + 1 == end || Chunk.Bytes[at + 1] == ' '))
                {
                    break;
                }
            }

            return at;
        }

        [MethodImpl(Jit.Inline)]
        private int Find(char letter, int start, int end) =>
            start < end && Array.IndexOf(Chunk.Bytes, (byte)letter, start, end - start) is >= 0 and int at ? at : end;
    }
}
