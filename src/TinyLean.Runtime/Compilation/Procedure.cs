using System.Runtime.CompilerServices;

namespace TinyLean.Runtime.Compilation;

/// <summary>The code of one constant. It is made on first use, and kept for as long as the constant lives.</summary>
internal sealed class Procedure
{
    private const int Small = 24;
    private const int WorthSpecialising = 120;
    private const int WorthOptimising = 200;

    private static readonly ConditionalWeakTable<Constant, Procedure> Cache = [];

    private readonly IDeclarations declarations;
    private readonly Constant? implementation;
    private bool isLoop;
    private bool? isDictionary;

    private Procedure(Constant constant, IDeclarations declarations) =>
        (Constant, this.declarations, implementation) = (constant, declarations, declarations.ImplementationOf(constant));

    public Constant Constant { get; }

    public Code Source => field ??= Translate();

    public Code Optimised => field ??= Optimiser.Optimise(Source);

    public int Arity => (Source as Code.Lambda)?.Parameters.Length ?? 0;

    /// <summary>Whether running it may give what the kernel would not.</summary>
    public bool IsOpaque => implementation is not null || Constant is Definition { Unfolds: false };

    /// <summary>Whether it builds an instance that holds methods, rather than one that decides a proposition.</summary>
    public bool IsDictionary => isDictionary ??= declarations.IsInstance(Constant) && !IsRecursive
        && Relevance.Ask(() => Family.Of(Telescope.Of(Constant.Type.Evaluate(Context.Empty)).Result)) is { Inductive.Constructors: [_] };

    /// <summary>Much of a user's function is instances and binds, which come to nothing.</summary>
    public bool IsSmallOnceOptimised => !IsRecursive && !IsOpaque && Source is Code.Lambda { Size: <= WorthOptimising }
        && Optimised.Size <= 2 * Small;

    private bool IsRecursive => implementation is not null || Constant is Definition { IsRecursive: true };

    public static Procedure Of(Constant constant, IDeclarations declarations) =>
        Cache.GetValue(constant, key => new(key, declarations));

    /// <param name="knowsFunction">Whether an argument is a known function or instance.</param>
    public bool IsWorthInlining(bool knowsFunction) => Source switch
    {
        _ when Constant is Definition { Kind: DefinitionKind.Opaque } && implementation is null && !declarations.IsFromPrelude(Constant) => false,
        Code.Literal or Code.Lambda { Body: Code.Invoke { Size: 1 } } => true,
        _ when IsRecursive => isLoop && knowsFunction && Source.Size <= WorthSpecialising,
        Code.Lambda => Source.Size <= (knowsFunction ? WorthSpecialising : Small),
        _ => Source is Code.Global or Code.Construct { Size: 0 },
    };

    private Code Translate()
    {
        var type = Constant.Type.Evaluate(Context.Empty);
        return Constant switch
        {
            _ when Relevance.IsErased(type) => Code.Erased,
            Constructor constructor => Abstract(constructor.Arity, temporaries => Representation.Of(constructor.Inductive, declarations)
                .Construct(constructor.Index, [.. temporaries[constructor.Inductive.ParameterCount..].Select(temporary => temporary.Use())])),
            _ when declarations.IsFromPrelude(Constant) && PrimitiveTable.Find(Constant.Name) is { } primitive => Invoke(primitive, type),
            _ when implementation is not null && implementation.Name != Constant.Name => new Code.Global(Of(implementation, declarations)),
            Definition definition => Translate((implementation as Definition ?? definition).Body, type),
            Axiom { Role: AxiomRole.QuotientClass } => Abstract(3, temporaries => temporaries[2].Use()),
            Axiom { Role: AxiomRole.QuotientLift } => Abstract(6, temporaries => Code.Call(temporaries[3].Use(), temporaries[5].Use())),
            { Name: "sorryAx" } => new Code.Failure("cannot evaluate: reached 'sorry', or a definition that has an error"),
            _ => new Code.Failure($"cannot evaluate: '{Constant.Name}' is an axiom, so it has no value"),
        };
    }

    private Code Translate(Term body, Value type)
    {
        var context = Context.Empty;
        for (; body is Term.Lambda lambda; body = lambda.Body)
        {
            context = context.Bind(lambda.Binder, lambda.Domain.Evaluate(context));
        }

        var loop = IsRecursive ? StaticArguments.Find(Constant, context, body) : null;
        var (temporaries, state) = (Temporary.Several(context.Depth), Temporary.Several(context.Depth == 0 ? 0 : HiddenParameters(type, context)));
        var code = Code.Call(new Eraser(declarations, loop).Erase(context, [.. temporaries], body), [.. state.Select(temporary => temporary.Use())]);
        if (loop is null)
        {
            return Code.Function([.. temporaries, .. state], code);
        }

        isLoop = true;
        Temporary[] parameters = [.. temporaries.Concat(state).Select((temporary, position) => loop.IsStatic(position) ? temporary : new Temporary())];
        var local = new Code.Lambda(loop.Varying(temporaries.Concat(state)), code, loop.Self);
        return new Code.Lambda(parameters, Code.Call(local, [.. loop.Varying(parameters).Select(temporary => temporary.Use())]));
    }

    /// <summary>An action in a monad such as <c>StateM</c> is a function. Taking its parameters at once spares a closure.</summary>
    private static int HiddenParameters(Value type, Context parameters) => Relevance.Ask(() =>
        Typing.Instantiate(type, parameters.Variables()) is Applied result ? Telescope.Of(result).Variables.Length : 0);

    private static Code Invoke(Primitive primitive, Value type)
    {
        var parameters = Telescope.Of(type).Variables;
        return Abstract(parameters.Length, temporaries => new Code.Invoke(
            primitive, [.. temporaries.Where((_, index) => !Relevance.IsErased(parameters[index].Type)).Select(temporary => temporary.Use())]));
    }

    private static Code Abstract(int count, Func<Temporary[], Code> body) =>
        Temporary.Several(count) is var temporaries && count > 0 ? new Code.Lambda(temporaries, body(temporaries)) : body([]);
}
