using System.Management.Automation.Language;
using VariatePS.Data;
using static VariatePS.Commands.Scripting.Dimension;

namespace VariatePS.Commands.Scripting;

internal readonly record struct Operand(Dimension? Value, Ast Syntax);

/// <summary>What each operation does to dimensions, and which uses it puts in one <see cref="UnitGroup"/>.</summary>
internal sealed class UnitAlgebra(BlockConstants constants, CellUse[] uses, UseUnit[] units)
{
    private const double Kilobyte = 1 << 10, Megabyte = 1 << 20;

    private readonly PercentTraps _percents = new(constants, uses);
    private readonly UnitGroup[] _groups = [.. uses.Select((_, use) => new UnitGroup { Uses = { use } })];

    public IEnumerable<UnitGroup> Groups => _groups.Distinct();

    /// <summary>The value is the block's result.</summary>
    public void Output(Dimension? value)
    {
        GroupOf(value)?.IsShown = true;
        GroupOf(value)?.IsConsumed |= value!.IsComputed;
    }

    /// <summary>The value goes to code whose result may depend on its unit.</summary>
    public Dimension? Consume(Dimension? value)
    {
        GroupOf(value)?.IsConsumed = true;
        return value;
    }

    /// <summary>For the outcomes of a choice, which need not be of one kind.</summary>
    public Dimension? Either(Dimension? one, Dimension? other)
    {
        if (one is null || other is null)
        {
            return one ?? other;
        }

        if (Agree(one, other))
        {
            return Join(one, other);
        }

        Consume(one);
        Consume(other);
        return Rank(other) > Rank(one) ? other : one;
    }

    public void Compare(Operand left, Operand right, Ast place)
    {
        // Beside $null or a word, the unit plays no part.
        bool IsNoNumber(Operand side) => side.Value is null
            && (constants.ValueOf(side.Syntax) is string text
                ? !NumberText.Read(text).IsNumber
                : side.Syntax is VariableExpressionAst variable && RowSyntax.IsNamed(variable, "null"));
        if (!IsNoNumber(left) && !IsNoNumber(right))
        {
            _percents.CheckComparison(left, right);
            _percents.CheckComparison(right, left);
            Meet(left, right, place);
        }
    }

    public Dimension? Sum(Operand left, Operand right, Ast place)
    {
        (Dimension? one, Dimension? other) = (left.Value, right.Value);
        if (other?.Unit == Moments)
        {
            return place is BinaryExpressionAst { Operator: TokenKind.Minus } ? Duration : other;
        }

        if (one?.Unit == Moments && place is not BinaryExpressionAst { Operator: TokenKind.Rem })
        {
            bool isLength = other is not null && (other.Unit.IsTime || IsText(other));
            if (isLength)
            {
                Join(Duration, other!);
            }

            return isLength || place is BinaryExpressionAst { Operator: TokenKind.Plus } ? one : null;
        }

        _percents.CheckSum(left, right);
        _percents.CheckSum(right, left);
        return Undecided(Computed(Meet(left, right, place)), one, other);
    }

    public Dimension? Product(Operand left, Operand right)
    {
        _percents.CheckProduct(left, right);
        _percents.CheckProduct(right, left);
        (Operand amount, Operand factor) = Rank(right.Value) > Rank(left.Value) ? (right, left) : (left, right);
        if (BlockConstants.IsLiteralSize(factor.Syntax) && amount.Value is { Unit.IsSize: true, Uses: [int use, ..] })
        {
            // In $_.Size * 1GB the user converts to bytes, from the unit that they take the column to have.
            Unit? named = Unit.Find(factor.Syntax.Extent.Text.Substring(1));
            _groups[use].Fixed ??= units[use].Second is null ? units[use].Own : named;
            Consume(amount.Value);
            return Size;
        }

        return factor.Value is { HasUnit: true, IsPercent: false } ? Unrelated(left, right) : Scaled(amount, factor);
    }

    public Dimension? Quotient(Operand left, Operand right)
    {
        (Dimension? one, Dimension? other) = (left.Value, right.Value);
        if (one is not null && other is not null && other.Unit != Bare && Agree(one, other))
        {
            Dimension both = Join(one, other);
            bool isOfCells = GroupOf(one) is not null && GroupOf(other) is not null;
            return IsOpen(one) || IsOpen(other) ? new(Any, []) : Number with { RatioOf = isOfCells ? both : null };
        }

        _percents.CheckProduct(right, left);
        if (other is { HasUnit: true, IsPercent: false })
        {
            return Unrelated(left, right);
        }

        if (MayBeBytes(left, right))
        {
            Join(one!, Size);
            return Number;
        }

        return Scaled(left, right);
    }

    /// <summary>For operands that must be in one unit.</summary>
    public Dimension? Meet(Operand left, Operand right, Ast place)
    {
        if (left.Value is { } one && right.Value is { } other && Agree(one, other))
        {
            return Join(one, other);
        }

        (Operand amount, Operand rest) = Rank(right.Value) > Rank(left.Value) ? (right, left) : (left, right);
        if (amount.Value is not { HasUnit: true } value)
        {
            return null;
        }

        if (rest.Value is { HasUnit: true } second && second != Size)
        {
            throw UnitErrors.Unlike(place, value.Unit, second.Unit);
        }

        // A cell that is compared with a number as it stands has an error of its own, with its row.
        bool hasOwnError = value.Uses is [int only] && uses[only].Form == CellForm.Number;
        if (value.Unit == Ticks && rest.Value?.Unit == Bare && !hasOwnError)
        {
            throw UnitErrors.DurationAsNumber(amount.Syntax, rest.Syntax);
        }

        if (MayBeBytes(amount, rest))
        {
            return Join(value, Size);
        }

        GroupOf(value)?.Bare ??= rest.Syntax;
        return value;
    }

    private static Dimension? Computed(Dimension? value) => value is null ? null : value with { IsComputed = true };

    private static bool Agree(Dimension one, Dimension other) =>
        one.Unit.Kind == other.Unit.Kind || one.Unit == Any || other.Unit == Any;

    /// <summary>Of two operands, the result has the dimension of the higher.</summary>
    private static int Rank(Dimension? value) => value switch
    {
        null => 1,
        { HasUnit: false } => value.Unit == Any && value.Uses.Length > 0 ? 2 : 0,
        _ => value.IsPercent ? 3 : value.Uses.Length == 0 ? 4 : 5,
    };

    private bool IsText(Dimension value) => value.Uses is [int use] && uses[use].Constant is not null;

    /// <summary>Whether it is a cell whose column has shown only zeros and blanks, and may yet have any unit.</summary>
    private bool IsOpen(Dimension? value) => value?.Unit == Any && value.Uses.Length > 0 && !IsText(value);

    private Dimension? Undecided(Dimension? result, Dimension? one, Dimension? other) =>
        IsOpen(one) || IsOpen(other) ? new(Any, result?.Uses ?? []) : result;

    private UnitGroup? GroupOf(Dimension? value) =>
        value is { HasUnit: true, Uses: [int use, ..] } ? _groups[use] : null;

    private Dimension? Scaled(Operand amount, Operand factor)
    {
        IEnumerable<Ast> numbers = BlockConstants.Operands(factor.Syntax).Where(part => constants.NumberIn(part) > 0);
        GroupOf(amount.Value?.RatioOf ?? amount.Value)?.Factors.AddRange(numbers);
        bool isShare = amount.Value is { IsPercent: true } && _percents.MakesShare(factor.Syntax);
        return isShare ? Number : Computed(amount.Value);
    }

    /// <summary>As in a size by a time, whose result has a unit that nothing else has.</summary>
    private Dimension? Unrelated(Operand left, Operand right)
    {
        Consume(left.Value);
        Consume(right.Value);
        return null;
    }

    private Dimension Join(Dimension one, Dimension other)
    {
        Dimension leading = one.IsFixed || other.Unit == Any || (one.Unit != Any && !other.IsFixed) ? one : other;
        UnitGroup group = new() { Fixed = leading.IsFixed ? leading.Unit : null };
        group.Note(leading.Unit);
        int[] both = [.. one.Uses.Union(other.Uses)];
        foreach (UnitGroup part in both.Select(use => _groups[use]).Distinct())
        {
            group.Add(part);
        }

        group.Uses.ForEach(use => _groups[use] = group);
        return leading with { Uses = both, IsComputed = one.IsComputed || other.IsComputed };
    }

    /// <summary>After $limit = 500MB, only the value shows that it is a size, and 512000 may be 500KB or not.</summary>
    private bool MayBeBytes(Operand amount, Operand other)
    {
        if (amount.Value is not { Unit.IsSize: true, IsFixed: false } size)
        {
            return false;
        }

        IEnumerable<string> own = BlockConstants.Operands(amount.Syntax).Select(operand => $"{operand}");
        Ast[] large = [.. BlockConstants.Operands(other.Syntax).Where(IsLarge)];
        bool IsLarge(Ast operand) => operand is not ConstantExpressionAst
            && constants.NumberIn(operand) >= Kilobyte
            && !own.Contains($"{operand}");
        bool isSure = constants.HasSize || size.Unit == Bytes
            || large.Any(variable => constants.NumberIn(variable) % Megabyte == 0);
        return large is [var first, ..] && !isSure
            ? throw UnitErrors.BytesOrNot(uses[size.Uses[0]], first, size.Unit)
            : large.Length > 0;
    }
}
