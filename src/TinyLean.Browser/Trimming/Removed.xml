<linker>
  <assembly fullname="TinyLean.Analysis">
    <resource name="prelude.image" action="remove" />
  </assembly>
  <!-- Parts of Newtonsoft.Json that the protocol never reaches. They would bring in XML, data sets and the binder for `dynamic`. -->
  <assembly fullname="Newtonsoft.Json">
    <type fullname="Newtonsoft.Json.Converters.BinaryConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Object ReadJson(Newtonsoft.Json.JsonReader,System.Type,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.DataSetConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Object ReadJson(Newtonsoft.Json.JsonReader,System.Type,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.DataTableConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Object ReadJson(Newtonsoft.Json.JsonReader,System.Type,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.XmlNodeConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Object ReadJson(Newtonsoft.Json.JsonReader,System.Type,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.ExpandoObjectConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Object ReadJson(Newtonsoft.Json.JsonReader,System.Type,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Converters.DiscriminatedUnionConverter">
      <method signature="System.Boolean CanConvert(System.Type)" body="stub" value="false" />
      <method signature="System.Object ReadJson(Newtonsoft.Json.JsonReader,System.Type,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
      <method signature="System.Void WriteJson(Newtonsoft.Json.JsonWriter,System.Object,Newtonsoft.Json.JsonSerializer)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Serialization.DefaultContractResolver">
      <!-- No model has a type converter, and looking for one is slow. -->
      <method signature="System.Boolean CanConvertToString(System.Type)" body="stub" value="false" />
      <method signature="Newtonsoft.Json.Serialization.JsonDynamicContract CreateDynamicContract(System.Type)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Serialization.JsonSerializerInternalReader">
      <method signature="System.Object CreateDynamic(Newtonsoft.Json.JsonReader,Newtonsoft.Json.Serialization.JsonDynamicContract,Newtonsoft.Json.Serialization.JsonProperty,System.String)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Serialization.JsonSerializerInternalWriter">
      <method signature="System.Void SerializeDynamic(Newtonsoft.Json.JsonWriter,System.Dynamic.IDynamicMetaObjectProvider,Newtonsoft.Json.Serialization.JsonDynamicContract,Newtonsoft.Json.Serialization.JsonProperty,Newtonsoft.Json.Serialization.JsonContainerContract,Newtonsoft.Json.Serialization.JsonProperty)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Linq.JToken">
      <method signature="System.Dynamic.DynamicMetaObject GetMetaObject(System.Linq.Expressions.Expression)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Linq.JObject">
      <method signature="System.Dynamic.DynamicMetaObject GetMetaObject(System.Linq.Expressions.Expression)" body="remove" />
    </type>
    <type fullname="Newtonsoft.Json.Linq.JValue">
      <method signature="System.Dynamic.DynamicMetaObject GetMetaObject(System.Linq.Expressions.Expression)" body="remove" />
    </type>
    <!-- These only cost time: generated accessors would be interpreted too, and no model has a metadata type. -->
    <type fullname="Newtonsoft.Json.Serialization.JsonTypeReflector">
      <method signature="System.Type GetAssociatedMetadataType(System.Type)" body="stub" />
      <method signature="System.Boolean get_DynamicCodeGeneration()" body="stub" value="false" />
    </type>
  </assembly>
</linker>
