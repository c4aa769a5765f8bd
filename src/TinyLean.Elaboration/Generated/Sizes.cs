using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration.Generated;

/// <summary>
/// The <c>SizeOf</c> instance of each type of a block, and <c>c.sizeOf_spec</c> for each constructor: a value's size is one more than
/// the sum of its fields'. They are generated on first use, from the recursor.
/// </summary>
internal sealed class Sizes
{
    private const string InstanceName = "instSizeOf";
    private const string EquationName = "sizeOf_spec";

    private static readonly ConditionalWeakTable<Inductive, Dictionary<string, Definition>> Generated = [];

    private readonly Globals globals;
    private readonly FieldEquations equations;
    private readonly Naturals naturals;
    private readonly Inductive[] block;
    private readonly Definition[] recursors;
    private readonly Dictionary<string, Definition> definitions = [];

    /// <summary>The block's parameters, and then an instance for each that is a type.</summary>
    private readonly Context parameters;

    private Sizes(Globals globals, Inductive[] block)
    {
        (this.globals, this.block, equations, naturals) = (globals, block, new(globals), new(globals));
        recursors = Recursors.Siblings(block[0]);
        parameters = Enter(Context.Empty, block[0].Type.Evaluate(Context.Empty), block[0].ParameterCount);
        foreach (var type in parameters.Variables().Where(IsType))
        {
            parameters = parameters.Bind(new Binder("inst", BinderKind.Instance), Class(Known.SizeOf, type));
        }
    }

    /// <summary>One case of a recursion, from a constructor's fields and the results for the recursive ones.</summary>
    private delegate Value Step(Constructor constructor, Variable[] fields, Dictionary<Variable, Value> results);

    private Value[] Arguments => parameters.Variables()[..block[0].ParameterCount];

    /// <summary>Null for a type whose values all have size zero, such as a proposition.</summary>
    public static Constant? InstanceOf(Globals globals, Inductive type) =>
        (type.IsFromPrelude ? globals.Prelude(Names.Join(type.Name, InstanceName)) : null) ?? Find(globals, type, type, InstanceName);

    public static Definition? Find(Globals globals, Constant owner, string name) =>
        owner is Constructor constructor && name == EquationName ? Find(globals, constructor.Inductive, owner, name) : null;

    private static Definition? Find(Globals globals, Inductive type, Constant owner, string name)
    {
        if (type is not { IsAdmitted: true, Sort.IsNeverZero: true } || globals.Prelude(Known.TacticAddCongr) is null
            || Recursors.Find(type, "rec") is null)
        {
            return null;
        }

        return Generated.GetValue(type.Block[0], _ => Budget.Run(new Options().Fuel, new Sizes(globals, type.Block).Define, default))
            .GetValueOrDefault(Names.Join(owner.Name, name));
    }

    private static bool IsType(Variable variable) => variable.Type.WeakHead() is Value.Sort { Level.IsZero: false };

    /// <summary>Binds a function type's first parameters, as implicit ones.</summary>
    private static Context Enter(Context context, Value type, int count)
    {
        for (; count-- > 0 && type.WeakHead() is Value.Pi pi; type = pi.Instantiate(context.Variable))
        {
            context = context.Bind(new Binder(pi.Binder.Name, BinderKind.Implicit), pi.Domain);
        }

        return context;
    }

    private Dictionary<string, Definition> Define()
    {
        try
        {
            Array.ForEach(block, DefineInstance);
            foreach (var constructor in block.SelectMany(type => type.Constructors))
            {
                DefineEquation(constructor);
            }
        }
        catch (Rejection)
        {
            // A type with errors in it has no size.
        }

        return definitions;
    }

    private void DefineInstance(Inductive type)
    {
        var head = type.Generic.Evaluate(parameters).Apply(Arguments);
        var context = Enter(parameters, parameters.TypeOf(head), type.IndexCount);
        var indices = context.Variables(parameters.Depth);
        var measured = head.Apply(indices);
        var instance = Class(Known.SizeOfMk, measured).Apply(Measuring(measured).Apply(indices));
        Add(type, InstanceName, DefinitionKind.Regular, context, Class(Known.SizeOf, measured), instance);
    }

    /// <summary>
    /// The recursor measures a nested field with a function of its own. That it agrees with the container's instance is proved
    /// by the same recursion.
    /// </summary>
    private void DefineEquation(Constructor constructor)
    {
        var head = constructor.Generic.Evaluate(parameters).Apply(Arguments);
        var context = parameters.Enter(parameters.TypeOf(head), constructor.FieldCount).Context;
        var fields = context.Variables(parameters.Depth);
        var agreements = fields.Where(field => RecursorFor(field.Type) is not null)
            .ToDictionary(field => field, field => At(Recursion(field.Type, Level.Zero, Agreement, Agree), field));
        var claim = equations.Between(SizeOf(head.Apply(fields)), Sum(fields, []));
        Add(constructor, EquationName, DefinitionKind.Theorem, context, claim, Congruence(fields, agreements));
    }

    private void Add(Constant owner, string name, DefinitionKind kind, Context context, Value type, Value body)
    {
        var definition = new Definition(owner.Module, Names.Join(owner.Name, name), owner.LevelParameters, kind)
        {
            Type = context.Pis(0, context.Quote(type)),
            Body = context.Lambdas(0, context.Quote(body)),
            Annotation = new Traits { IsInstance = name == InstanceName },
        };
        definitions[definition.Name] = Axioms.AdmitGenerated(definition)[0];
    }

    private Value Sum(Variable[] fields, Dictionary<Variable, Value> sizes) => fields.Where(HasSize)
        .Aggregate(naturals.Number(1), (total, field) => naturals.Sum(total, sizes.GetValueOrDefault(field) ?? SizeOf(field)));

    /// <summary>Equates two sums over fields, given a proof for each field where they differ.</summary>
    private Value Congruence(Variable[] fields, Dictionary<Variable, Value> proofs) =>
        fields.Where(HasSize).Aggregate(Same(naturals.Number(1)), (earlier, field) =>
        {
            var next = proofs.GetValueOrDefault(field) ?? Same(SizeOf(field));
            return equations.Constant(Known.TacticAddCongr).Apply([.. Sides(earlier), .. Sides(next), earlier, next]);
        });

    private static Value[] Sides(Value proof) => Typing.TypeOf(proof)!.AsApplicationOf(Known.Eq, 3)![1..];

    private Value Same(Value number) => equations.Reflexivity(equations.Between(number, number));

    private Value Agreement(Variable value) => equations.Between(At(Measuring(value.Type), value), SizeOf(value));

    /// <summary>The block's own types are measured by the recursor, so there both sides are the same sum.</summary>
    private Value Agree(Constructor constructor, Variable[] fields, Dictionary<Variable, Value> proofs) => block.Contains(constructor.Inductive)
        ? Same(Sum(fields, proofs.Keys.Where(HasSize).ToDictionary(field => field, field => At(Measuring(field.Type), field))))
        : Congruence(fields, proofs);

    private Value Measuring(Value type) =>
        Recursion(type, Level.One, _ => equations.Constant(Known.Nat), (_, fields, sizes) => Sum(fields, sizes));

    private static Value At(Value recursion, Variable major) => recursion.Apply([.. Family.Of(major.Type)!.Indices, major]);

    private Definition? RecursorFor(Value type) => Array.Find(recursors, recursor =>
        Family.Of(type) is { } family && Family.Of(Telescope.Of(Start(recursor, Level.One).Type).Variables[^1].Type) is { } major
        && new Conversion().Equal(family.Type.Head.Apply(family.Parameters), major.Type.Head.Apply(major.Parameters)));

    private (Value Function, Value Type) Start(Definition recursor, Level sort)
    {
        var function = recursor.At([sort, .. block[0].Generic.Levels]).Apply(Arguments);
        return (function, parameters.TypeOf(function));
    }

    /// <summary>Gives a type's recursor its motives and cases.</summary>
    private Value Recursion(Value target, Level sort, Func<Variable, Value> motive, Step step)
    {
        var (function, type) = Start(RecursorFor(target)!, sort);
        var declared = Telescope.Of(type).Variables;
        var cases = declared.Length - 1 - Family.Of(declared[^1].Type)!.Inductive.IndexCount;
        for (var index = 0; index < cases; index++)
        {
            var pi = (Value.Pi)type.WeakHead();
            var (binders, result) = Telescope.Of(declared[index].Type);
            var inner = parameters.Enter(pi.Domain, binders.Length).Context;
            var body = index < recursors.Length ? motive(inner.Variable) : Case(inner.Variables(parameters.Depth), binders, result);
            var argument = inner.Lambdas(parameters.Depth, inner.Quote(body)).Evaluate(parameters);
            (function, type) = (function.Apply(argument), pi.Instantiate(argument));
        }

        return function;

        Value Case(Variable[] variables, Variable[] binders, Value result)
        {
            var constructor = (Constructor)((Applied)result).Argument.HeadConstant!;
            var count = constructor.FieldCount;
            var results = new Dictionary<Variable, Value>();
            foreach (var (hypothesis, binder) in variables.Zip(binders).Skip(count))
            {
                if (binder.Type is Applied { Argument: Variable field })
                {
                    results[variables[Array.IndexOf(binders, field)]] = hypothesis;
                }
            }

            return step(constructor, variables[..count], results);
        }
    }

    private static bool HasSize(Variable field) =>
        field.Type.WeakHead() is not Value.Pi && !field.Binder.IsIrrelevant && !Typing.IsProposition(field.Type);

    private Value SizeOf(Value value) =>
        Typing.TypeOf(value) is { } type ? Class(Known.SizeOfSizeOf, type).Apply([Instance(type), value]) : ErrorValue.Instance;

    private Value Instance(Value type)
    {
        if (Array.Find(parameters.Variables(block[0].ParameterCount), local => ((Applied)local.Type).Argument == type.WeakHead()) is { } given)
        {
            return given;
        }

        var family = Family.Of(type);
        var instance = family is null ? null
            : block.Contains(family.Inductive) ? definitions.GetValueOrDefault(Names.Join(family.Inductive.Name, InstanceName))
            : InstanceOf(globals, family.Inductive);
        if (instance is null)
        {
            return Class(Known.InstSizeOfDefault, type);
        }

        var types = Telescope.Of(family!.Inductive.Type.Evaluate(Context.Empty)).Variables.Zip(family.Parameters.ToArray())
            .Where(parameter => IsType(parameter.First));
        return instance.At(family.Levels).Apply([.. family.Parameters, .. types.Select(parameter => Instance(parameter.Second)), .. family.Indices]);
    }

    private Value Class(string name, Value type) => equations.Constant(name, Typing.SortOf(type) ?? Level.One).Apply(type);
}
