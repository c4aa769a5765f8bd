namespace TinyLean.Meta.Terms;

/// <summary>Ways of looking at values that stop short of the kernel's full reduction.</summary>
internal static class ValueExtensions
{
    extension(Value value)
    {
        /// <summary>The constant at the head, as the value stands.</summary>
        public Constant? HeadConstant => ((value as Neutral)?.Head as Reference)?.Constant;

        /// <summary>The metavariable at the head once solutions are put in, if that one is unsolved.</summary>
        public Metavariable? HeadMetavariable => ((value.Force() as Neutral)?.Head as Flexible)?.Metavariable;

        /// <summary>Whether the value stands for something that has already been reported as an error.</summary>
        public bool IsError => (value.Force() as Neutral)?.Head is ErrorValue;

        public bool HasError => value.Mentions(static head => head is ErrorValue);

        public bool HasUnsolved => value.Mentions(static head => head is Flexible);

        /// <summary>Whether the head is an ordinary definition, which stays folded at reducible transparency.</summary>
        public bool HasRegularHead => value.HeadConstant is Definition { Kind: DefinitionKind.Regular };

        /// <summary>Visits each head that the value mentions, by a search that accepts none.</summary>
        public void ForEachHead(Action<Neutral> visit) => value.Mentions(head =>
        {
            visit(head);
            return false;
        });

        /// <summary>Puts in the solutions of metavariables at the head, and unfolds nothing that the user could name.</summary>
        public Value Force()
        {
            while (value is Neutral neutral
                && neutral.Head is Flexible or Reference { Constant: Definition { Kind: DefinitionKind.Shared } }
                && neutral.Step() is { } next)
            {
                value = next;
            }

            return value;
        }

        /// <summary>Reduces the head, unfolding only abbreviations, instances and local definitions.</summary>
        public Value ReducibleHead()
        {
            while (value is Neutral neutral && !neutral.HasRegularHead && neutral.Step() is { } next)
            {
                value = next;
            }

            return value;
        }

        /// <summary>
        /// Unfolds abbreviations such as <c>≥</c>, and the cast from <c>Nat</c> to <c>Int</c>, but not the projections and
        /// instances that notation is made of.
        /// </summary>
        public Value Unabbreviated()
        {
            value = value.Force();
            while (value is Neutral { HeadConstant: Definition { Kind: DefinitionKind.Abbreviation } definition } call
                && definition.Traits is { Projects: null, IsInstance: false }
                && call.ArgumentCount >= definition.Arity
                && call.Step() is { } body)
            {
                value = body.Force();
            }

            return value is Applied { ArgumentCount: 3, HeadConstant.Name: Known.NatCastMethod } cast
                && cast.Arguments()[1].AsApplicationOf(Known.InstNatCastInt, 0) is not null
                    ? cast.ReducibleHead()
                    : value;
        }

        /// <summary>The arguments, if the value is the prelude's constant of this name applied to this many.</summary>
        public Value[]? AsApplicationOf(string name, int count) =>
            value.Force() is Neutral neutral && neutral.ArgumentCount == count && neutral.HeadConstant?.Is(name) == true
                ? neutral.Arguments()
                : null;

        /// <summary>A parameter's type without its <c>optParam</c>, <c>autoParam</c> or <c>outParam</c> marker.</summary>
        public Value Unmarked() =>
            value is Applied { Head: Reference head } marked
            && head.Constant is { Name: Known.OptParam or Known.AutoParam or Known.OutParam, IsFromPrelude: true }
                ? marked.Arguments()[0]
                : value;
    }
}
