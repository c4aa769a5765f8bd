<!-- Types that are read and written as JSON keep all their members, if they are used at all. -->
<linker>
  <assembly fullname="TinyLean.Lsp">
    <type fullname="*" preserve="all" required="false" />
  </assembly>
  <assembly fullname="OmniSharp.Extensions.LanguageProtocol">
    <type fullname="OmniSharp.Extensions.LanguageServer.Protocol.Models.*" preserve="all" required="false" />
    <type fullname="OmniSharp.Extensions.LanguageServer.Protocol.Server.Capabilities.*" preserve="all" required="false" />
    <type fullname="OmniSharp.Extensions.LanguageServer.Protocol.Serialization.*" preserve="all" required="false" />
  </assembly>
</linker>
