using System.Runtime.CompilerServices;
using VariatePS.Foundation;

namespace VariatePS.Engines;

/// <summary>
/// A distance n along xoshiro256's cycle, held as x^n modulo the generator's characteristic
/// polynomial over GF(2) (Haramoto and others 2008). Multiplying two adds their distances.
/// </summary>
internal readonly struct JumpPolynomial(ulong bits0, ulong bits64, ulong bits128, ulong bits192)
{
    public const int Degree = 256;

    private readonly ulong _bits0 = bits0;
    private readonly ulong _bits64 = bits64;
    private readonly ulong _bits128 = bits128;
    private readonly ulong _bits192 = bits192;

    /// <summary>2^128 steps.</summary>
    public static JumpPolynomial Lane =>
        new(0x180EC6D33CFD0ABA, 0xD5A61266F0C9392C, 0xA9582618E03FC9AA, 0x39ABDC4529B1661C);

    /// <summary>2^192 steps.</summary>
    public static JumpPolynomial Stream =>
        new(0x76E15D3EFEFDCBBF, 0xC5004E441C522FB3, 0x77710069854EE241, 0x39109BB02ACBE635);

    /// <summary>The characteristic polynomial without its leading term.</summary>
    private static JumpPolynomial Modulus =>
        new(0x9D116F2BB0F0F001, 0x0280002BCEFD1A5E, 0x04B4EDCF26259F85, 0x0003C03C3F3ECB19);

    [MethodImpl(Jit.Inline)]
    public bool Has(int power)
    {
        ulong word = power switch
        {
            < 64 => _bits0,
            < 128 => _bits64,
            < 192 => _bits128,
            _ => _bits192,
        };
        return ((word >> (power % 64)) & 1) != 0;
    }

    /// <summary>This distance so many times over, in at most 126 products.</summary>
    public JumpPolynomial Repeated(long times)
    {
        JumpPolynomial total = new(1, 0, 0, 0);
        for (JumpPolynomial doubled = this; times > 0; times >>= 1, doubled = doubled.Times(doubled))
        {
            if ((times & 1) != 0)
            {
                total = total.Times(doubled);
            }
        }

        return total;
    }

    [MethodImpl(Jit.Hot)]
    private JumpPolynomial Times(JumpPolynomial other)
    {
        JumpPolynomial product = default;
        for (int power = Degree - 1; power >= 0; power--)
        {
            product = other.Has(power) ? product.TimesX().Plus(this) : product.TimesX();
        }

        return product;
    }

    private JumpPolynomial TimesX()
    {
        JumpPolynomial shifted = new(
            _bits0 << 1,
            (_bits64 << 1) | (_bits0 >> 63),
            (_bits128 << 1) | (_bits64 >> 63),
            (_bits192 << 1) | (_bits128 >> 63));
        return Has(Degree - 1) ? shifted.Plus(Modulus) : shifted;
    }

    private JumpPolynomial Plus(JumpPolynomial other) =>
        new(_bits0 ^ other._bits0, _bits64 ^ other._bits64, _bits128 ^ other._bits128, _bits192 ^ other._bits192);
}
