using System.Security.Cryptography;
using System.Text;

namespace VariatePS.Tables;

/// <summary>
/// The HMAC-SHA-256 of each row's key under the salt. Users' masked files must keep joining, so neither this nor
/// <see cref="KeyedEngine"/> may ever change.
/// </summary>
internal sealed class KeyHashes
{
    /// <summary>Null for a blank key.</summary>
    private readonly byte[]?[] _hashes;

    /// <param name="salt">The secret.</param>
    /// <param name="count">How many rows there are.</param>
    /// <param name="keyOf">Gives a row's key. Its letter case and outer spaces do not count.</param>
    public KeyHashes(string salt, int count, Func<int, string> keyOf)
    {
        using HMACSHA256 hmac = new(Encoding.UTF8.GetBytes(salt));
        _hashes = new byte[count][];
        for (int row = 0; row < count; row++)
        {
            string key = keyOf(row).Trim().ToLowerInvariant();
            _hashes[row] = key.Length == 0 ? null : hmac.ComputeHash(Encoding.UTF8.GetBytes(key));
        }
    }

    public byte[]? this[int row] => _hashes[row];
}
