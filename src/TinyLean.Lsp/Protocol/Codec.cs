using Newtonsoft.Json;
using Newtonsoft.Json.Linq;
using OmniSharp.Extensions.LanguageServer.Protocol.Serialization;

namespace TinyLean.Lsp.Protocol;

/// <summary>Turns OmniSharp's models, and plain records, into JSON and back.</summary>
internal sealed class Codec(Addresses addresses)
{
    private static readonly Lazy<JsonSerializer> Serializer = new(() =>
    {
        var serializer = new LspSerializer().JsonSerializer;
        serializer.DateParseHandling = DateParseHandling.None;
        return serializer;
    });

    /// <summary>Does ahead of time the reflection that the first use of each type would need.</summary>
    public static void Prepare(params Type[] types) =>
        Array.ForEach(types, type => Serializer.Value.ContractResolver.ResolveContract(type));

    public static T Read<T>(JToken json)
    {
        try
        {
            return json.ToObject<T>(Serializer.Value) ?? throw new JsonException("They are missing.");
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The models' converters throw whatever a value of the wrong shape happens to cause.
            throw RequestFailedException.BadParameters($"The parameters cannot be read. {error.Message}");
        }
    }

    public static JToken ToJson(object? value) =>
        value is null ? JValue.CreateNull() : value as JToken ?? JToken.FromObject(value, Serializer.Value);

    /// <summary>The same, with addresses spelt as the client spells them.</summary>
    public JToken Write(object? value)
    {
        var json = ToJson(value);
        if (addresses.HasOwnSpellings && json is JContainer container)
        {
            Respell(container);
        }

        return json;
    }

    /// <summary>OmniSharp encodes addresses in its own way, while many clients compare them as strings.</summary>
    private void Respell(JContainer json)
    {
        foreach (var property in json.Descendants().OfType<JProperty>().Reverse())
        {
            if (property is { Name: "uri", Value: JValue { Value: string uri } })
            {
                property.Value = addresses.SpellingOf(uri);
            }
            else if (property.Parent?.Parent is JProperty { Name: "changes" })
            {
                property.Replace(new JProperty(addresses.SpellingOf(property.Name), property.Value));
            }
        }
    }
}
