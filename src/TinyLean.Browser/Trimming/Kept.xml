<!-- The types that may be read or written as JSON keep all their members, if they are used at all. -->
<linker>
  <assembly fullname="TinyLean.Syntax">
    <type fullname="*" preserve="all" required="false" />
  </assembly>
  <assembly fullname="TinyLean.Meta">
    <type fullname="*" preserve="all" required="false" />
  </assembly>
  <assembly fullname="TinyLean.Analysis">
    <type fullname="*" preserve="all" required="false" />
  </assembly>
  <assembly fullname="TinyLean.Lsp">
    <type fullname="*" preserve="all" required="false" />
  </assembly>
  <assembly fullname="OmniSharp.Extensions.LanguageProtocol">
    <type fullname="*" preserve="all" required="false" />
  </assembly>
  <!-- It makes these by reflection. -->
  <assembly fullname="Newtonsoft.Json">
    <type fullname="Newtonsoft.Json.Utilities.CollectionWrapper`1" preserve="all" />
    <type fullname="Newtonsoft.Json.Utilities.DictionaryWrapper`2" preserve="all" />
    <type fullname="Newtonsoft.Json.Converters.StringEnumConverter" preserve="all" />
  </assembly>
</linker>
