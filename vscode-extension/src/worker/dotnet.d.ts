// The parts of the .NET runtime's scripts that the worker uses. The build finds them in the published server.

declare module 'dotnet.js' {
  interface Asset {
    name: string;
    buffer?: Uint8Array;
    pendingDownload?: { name: string; url: string; response: Promise<Response> };
    moduleExports?: object;
  }

  interface Configuration {
    resources: Record<'coreAssembly' | 'assembly' | 'wasmNative' | 'jsModuleNative' | 'jsModuleRuntime', Asset[]>;
  }

  interface Runtime {
    setModuleImports(module: string, functions: object): void;
    runMain(): Promise<number>;
  }

  interface Builder {
    withModuleConfig(hooks: { onConfigLoaded(configuration: Configuration): void; onAbort(reason: unknown): void }): Builder;
    create(): Promise<Runtime>;
  }

  export const dotnet: Builder;
}

declare module 'dotnet.native.js';
declare module 'dotnet.runtime.js';
