using System.Text;

namespace TinyLean.Elaboration.Declarations;

/// <summary>Names an anonymous instance after the types in its class, as Lean does: <c>instAddNat</c>.</summary>
internal static class InstanceNames
{
    public static string Choose(Globals globals, string space, Value type)
    {
        var text = new StringBuilder("inst");
        var seen = new HashSet<Constant>();
        Append(type, depth: 0);
        var stem = Names.Join(space, text.ToString());
        var name = stem;
        for (var number = 1; globals.Exactly(name).Count > 0; number++)
        {
            name = $"{stem}_{number}";
        }

        return name;

        void Append(Value value, int depth)
        {
            if (depth < 4 && value.Force() is Neutral { Head: Reference head } neutral && seen.Add(head.Constant))
            {
                var word = Names.Last(head.Constant.Name);
                text.Append(char.ToUpperInvariant(word[0])).Append(word.AsSpan(1));
                var parameters = Context.Empty.Enter(head.Type).Context.Variables();
                foreach (var (argument, _) in neutral.Arguments().Zip(parameters).Where(pair => pair.Second.Binder.IsExplicit))
                {
                    Append(argument, depth + 1);
                }
            }
        }
    }
}
