using System.Runtime.CompilerServices;
using System.Text;
using VariatePS.Foundation;

namespace VariatePS.Data;

/// <summary>UTF-8 text that grows at its end. Once it has its size, filling it again allocates nothing.</summary>
internal sealed unsafe class TextBuffer
{
    private const int FirstSize = 256;
    private const int TickDigits = 7;

    private byte[] _bytes = new byte[FirstSize];

    /// <summary>The text is the first <see cref="Length"/> of these.</summary>
    public byte[] Bytes => _bytes;

    /// <summary>Set it lower to take text back.</summary>
    public int Length { get; set; }

    [MethodImpl(Jit.Inline)]
    public void Add(char ascii)
    {
        MakeRoom(1);
        _bytes[Length++] = (byte)ascii;
    }

    [MethodImpl(Jit.Inline)]
    public void Add(Snippet snippet)
    {
        MakeRoom(snippet.Length + Snippet.HeadSize);
        if (snippet.Length <= Snippet.HeadSize)
        {
            fixed (byte* end = &_bytes[Length])
            {
                *(Snippet.HeadBytes*)end = snippet.Head;
            }
        }
        else
        {
            Buffer.BlockCopy(snippet.Bytes, 0, _bytes, Length, snippet.Length);
        }

        Length += snippet.Length;
    }

    [MethodImpl(Jit.Inline)]
    public void Add(byte[] utf8, int offset, int count)
    {
        MakeRoom(count);
        Buffer.BlockCopy(utf8, offset, _bytes, Length, count);
        Length += count;
    }

    public void Add(string text) => Add(text, 0, text.Length);

    [MethodImpl(Jit.Hot)]
    public void Add(string text, int start, int count)
    {
        const long MostBytesOfChar = 3;

        MakeRoom(MostBytesOfChar * count);
        Length += Encoding.UTF8.GetBytes(text, start, count, _bytes, Length);
    }

    [MethodImpl(Jit.Inline)]
    public void AddWhole(long value)
    {
        MakeRoom(NumberDigits.Room);
        fixed (byte* start = &_bytes[0])
        {
            Length = (int)(NumberDigits.Whole(start + Length, value) - start);
        }
    }

    /// <summary>The shortest digits that read back as a finite value.</summary>
    [MethodImpl(Jit.Inline)]
    public void AddReal(double value, char decimalMark = '.')
    {
        MakeRoom(NumberDigits.Room);
        fixed (byte* start = &_bytes[0])
        {
            Length = (int)(NumberDigits.Real(start + Length, value, (byte)decimalMark) - start);
        }
    }

    /// <summary>ISO 8601: 2026-01-05.</summary>
    [MethodImpl(Jit.Hot)]
    public void AddDay(DateTime day)
    {
        AddPadded(day.Year, 4);
        Add('-');
        AddPadded(day.Month, 2);
        Add('-');
        AddPadded(day.Day, 2);
    }

    /// <summary>ISO 8601: 2026-01-05T09:30:00.25, then Z for UTC or the offset for local time.</summary>
    [MethodImpl(Jit.Hot)]
    public void AddMoment(DateTime moment)
    {
        AddClock(moment);
        if (moment.Kind == DateTimeKind.Utc)
        {
            Add('Z');
        }
        else if (moment.Kind == DateTimeKind.Local)
        {
            AddOffset(TimeZoneInfo.Local.GetUtcOffset(moment));
        }
    }

    public void AddMoment(DateTimeOffset moment)
    {
        AddClock(moment.DateTime);
        AddOffset(moment.Offset);
    }

    /// <summary>Sees to it that <see cref="Bytes"/> has so many bytes after the text.</summary>
    [MethodImpl(Jit.Inline)]
    public void MakeRoom(long count)
    {
        if (Length + count > _bytes.Length)
        {
            Grow(Length + count);
        }
    }

    /// <summary>Removes the text from a place on, and gives it.</summary>
    public string Cut(int start)
    {
        string text = Encoding.UTF8.GetString(_bytes, start, Length - start);
        Length = start;
        return text;
    }

    [MethodImpl(Jit.Hot)]
    private void AddClock(DateTime moment)
    {
        AddDay(moment);
        Add('T');
        AddPadded(moment.Hour, 2);
        Add(':');
        AddPadded(moment.Minute, 2);
        Add(':');
        AddPadded(moment.Second, 2);

        int ticks = (int)(moment.Ticks % TimeSpan.TicksPerSecond);
        if (ticks > 0)
        {
            Add('.');
            AddPadded(ticks, TickDigits);
            while (_bytes[Length - 1] == '0')
            {
                Length--;
            }
        }
    }

    private void AddOffset(TimeSpan offset)
    {
        Add(offset < TimeSpan.Zero ? '-' : '+');
        AddPadded(Math.Abs(offset.Hours), 2);
        Add(':');
        AddPadded(Math.Abs(offset.Minutes), 2);
    }

    [MethodImpl(Jit.Hot)]
    private void AddPadded(int value, int width)
    {
        MakeRoom(NumberDigits.Room);
        fixed (byte* end = &_bytes[Length])
        {
            NumberDigits.Padded(end, value, width);
        }

        Length += width;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow(long needed)
    {
        Guard.Limit("The length of a row in bytes", needed, Guard.MaxArrayLength);
        long doubled = Math.Min(2L * _bytes.Length, Guard.MaxArrayLength);
        Array.Resize(ref _bytes, (int)Math.Max(needed, doubled));
    }
}
