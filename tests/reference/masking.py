"""Writes masking.json: the GUIDs that Add-RandomProperty -Key must give, from the stated method alone."""
import hashlib
import hmac
import json
import pathlib
import struct
import uuid

MASK = 2**64 - 1


def splitmix(word):
    word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9 & MASK
    word = (word ^ word >> 27) * 0x94D049BB133111EB & MASK
    return word ^ word >> 31


def xoshiro256pp(a, b, c, d):
    def rotate(word, bits):
        return (word << bits | word >> 64 - bits) & MASK

    while True:
        yield rotate(a + d & MASK, 23) + a & MASK
        a, b, c, d = a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17 & MASK, rotate(b ^ d, 45)


def guid(salt, key):
    keyed = hmac.digest(salt.encode(), key.strip().lower().encode(), "sha256")
    definition = hashlib.sha256(b"GUID").digest()
    state = [splitmix(k ^ d) for k, d in zip(struct.unpack("<4Q", keyed), struct.unpack("<4Q", definition))]
    words = xoshiro256pp(*state)
    return str(uuid.UUID(int=next(words) << 64 | next(words) >> 2, version=4))


salt, keys = "pfeffer-ü", ["17", "C-0042", " Ana@Contoso.com ", "Zoë"]
text = json.dumps({"salt": salt, "keys": keys, "guids": [guid(salt, key) for key in keys]}, indent=1)
pathlib.Path(__file__).with_suffix(".json").write_text(text + "\n")
