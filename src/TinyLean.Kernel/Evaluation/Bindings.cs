namespace TinyLean.Kernel.Evaluation;

/// <summary>The values of a term's free variables, innermost first, and at the end its universe levels.</summary>
internal class Bindings(Value value, Bindings rest)
{
    public Value Value { get; } = value;

    public Bindings Rest { get; } = rest;

    public LevelBindings Root
    {
        get
        {
            var bindings = this;
            while (bindings.Rest is not null)
            {
                bindings = bindings.Rest;
            }

            return bindings as LevelBindings ?? LevelBindings.None;
        }
    }

    public Bindings Drop(int count)
    {
        var bindings = this;
        for (; count > 0; count--)
        {
            bindings = bindings.Rest;
        }

        return bindings;
    }
}

internal sealed class LevelBindings(string[] names, Level[] levels) : Bindings(null!, null!)
{
    public static LevelBindings None { get; } = new([], []);

    public Level Instantiate(Level level) => names.Length == 0 ? level : level.Instantiate(names, levels);

    public Level[] Instantiate(Level[] generic) => names.Length == 0 ? generic : Array.ConvertAll(generic, Instantiate);
}

/// <summary>The variables in scope, with their types. As bindings, it maps each variable to itself.</summary>
internal sealed class Context : Bindings
{
    private Context(Variable variable, Context parent, Term? definedAs) : base(variable, parent)
    {
        Depth = parent is null ? 0 : parent.Depth + 1;
        DefinedAs = definedAs;
    }

    public static Context Empty { get; } = new(null!, null!, null);

    public int Depth { get; }

    public Context Parent => (Context)Rest;

    /// <summary>The innermost variable.</summary>
    public Variable Variable => (Variable)Value;

    /// <summary>The innermost variable's definition in the parent context, if it comes from a <c>let</c>.</summary>
    public Term? DefinedAs { get; }

    public Context Bind(Binder binder, Value type) => new(new Variable(binder, type, Depth), this, null);

    public Context Define(string name, Value type, Term definition) =>
        new(new Variable(new Binder(name), type, Depth, definition.Evaluate(this)), this, definition);

    /// <summary>The outermost part of this context that has the given depth.</summary>
    public Context Prefix(int depth) => (Context)Drop(Depth - depth);

    public bool Extends(Context outer) => outer.Depth <= Depth && Prefix(outer.Depth) == outer;

    public bool Contains(Variable variable) => (uint)variable.Level < (uint)Depth && Prefix(variable.Level + 1).Value == variable;

    /// <summary>The term for a variable of this context.</summary>
    public Term.Local this[Variable variable] => Term.Local.At(Depth - variable.Level - 1);

    /// <summary>The variables beyond the given depth, outermost first.</summary>
    public Variable[] Variables(int from = 0)
    {
        var variables = Depth == from ? [] : new Variable[Depth - from];
        for (var context = this; context.Depth > from; context = context.Parent)
        {
            variables[context.Depth - from - 1] = context.Variable;
        }

        return variables;
    }
}
