namespace TinyLean.Elaboration.Deriving;

/// <summary>Mixes the index of the constructor with the hash of each field that is data, from left to right.</summary>
internal sealed class HashableDeriver(Derivation derivation) : MethodDeriver(derivation, "hash")
{
    protected override (Expression? Second, Expression Result) Signature(Subject subject) => (null, Write.Prelude(Known.UInt64));

    protected override Expression Body(Subject subject) => Write.Cases(subject, Write.Variable(First), variant => variant.Parts
        .Where(part => !part.IsProof && !part.IsType)
        .Aggregate(
            Write.Prelude(Known.UInt64OfNat, Write.Number(variant.Constructor.Index)),
            (hash, part) => Write.Prelude(Known.MixHash, hash, Method(part, Known.HashableHash, Write.Variable("a", part)))));
}
