using System.Management.Automation.Language;
using System.Text.RegularExpressions;

namespace VariatePS.Commands;

/// <summary>Says which part of a block is beyond the compiler. It never reaches the user as an error: the block is invoked.</summary>
/// <param name="part">The part.</param>
/// <param name="reason">The rest of a sentence about it.</param>
internal sealed class NotCompiledException(Ast part, string reason) : Exception($"{Show.Value(Regex.Replace(part.Extent.Text, @"\s+", " "))} {reason}");
