namespace TinyLean.Runtime.Values;

/// <summary>Builds a list from its first element on. Nothing else sees a cell before its tail is set.</summary>
internal struct ListBuilder
{
    private Datum[]? last;

    public Datum Result { get; private set; }

    public void Add(Datum item)
    {
        Datum[] cell = [item, default];
        if (last is null)
        {
            Result = new(1, cell);
        }
        else
        {
            last[1] = new(1, cell);
        }

        last = cell;
    }
}
