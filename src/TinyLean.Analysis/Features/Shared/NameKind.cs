namespace TinyLean.Analysis.Features.Shared;

/// <summary>What a name or a token is, for icons and colours.</summary>
internal enum NameKind
{
    Keyword,
    Operator,
    Number,
    String,
    Comment,
    Snippet,
    Module,
    Namespace,
    Variable,
    Parameter,
    Function,
    Constant,
    Theorem,
    Instance,
    Type,
    Structure,
    Class,
    Constructor,
    Field,
}

internal static class NameKinds
{
    /// <summary>It looks at the type only as written, so it is cheap enough to ask of every name.</summary>
    public static NameKind Of(Constant constant) => constant switch
    {
        { Traits.IsClass: true } => NameKind.Class,
        { Traits.Fields: not null } => NameKind.Structure,
        { Traits.Projects: not null } => NameKind.Field,
        { Traits.IsInstance: true } => NameKind.Instance,
        Constructor => NameKind.Constructor,
        Definition { Kind: DefinitionKind.Theorem } => NameKind.Theorem,
        _ when constant is Inductive || Conclusion(constant.Type) is Term.Sort => NameKind.Type,
        _ => constant.Type is Term.Pi ? NameKind.Function : NameKind.Constant,
    };

    public static NameKind Of(Target target) => target switch
    {
        Target.Global(var constant) => Of(constant),
        Target.Bound(var local) => local.Kind is LocalKind.Recursive ? NameKind.Function : NameKind.Variable,
        Target.Parameter => NameKind.Parameter,
        Target.Label => NameKind.Field,
        _ => NameKind.Namespace,
    };

    /// <summary>What a function type ends in.</summary>
    public static Term Conclusion(Term type)
    {
        while (type is Term.Pi pi)
        {
            type = pi.Body;
        }

        return type;
    }
}
