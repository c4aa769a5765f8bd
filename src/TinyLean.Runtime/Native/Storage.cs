using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>The local variables that hold a value of some shape. If its constructors are known, it is kept in parts.</summary>
internal sealed class Storage(ILGenerator code, Shape shape)
{
    /// <summary>The value's number, which is the index of its constructor if it has one.</summary>
    public LocalBuilder Number { get; } = code.DeclareLocal(typeof(long));

    /// <summary>Null if the value is a word, or is kept in parts.</summary>
    public LocalBuilder? Reference { get; } = shape.Constructors is null && !shape.IsWord ? code.DeclareLocal(typeof(object)) : null;

    /// <summary>Whether the value is an array that nothing else refers to. Null where it never is.</summary>
    public LocalBuilder? IsOwned { get; } = shape == Shape.Ownable ? code.DeclareLocal(typeof(bool)) : null;

    /// <summary>The fields of each constructor that has any. Null if the value is whole.</summary>
    public Dictionary<long, Storage[]>? Parts { get; } = shape.Constructors?.Where(constructor => constructor.Value.Length > 0)
        .ToDictionary(constructor => constructor.Key, constructor => Array.ConvertAll(constructor.Value, part => new Storage(code, part)));

    public bool IsWord { get; } = shape.IsWord;

    public bool HasOneConstructor { get; } = shape.Constructors?.Count == 1;

    public IEnumerable<Storage> AndParts() =>
        (Parts?.Values.SelectMany(fields => fields).SelectMany(part => part.AndParts()) ?? []).Prepend(this);

    public Storage? Field(int constructor, int index) => Parts?.GetValueOrDefault(constructor)?.ElementAtOrDefault(index);
}
