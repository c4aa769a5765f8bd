import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { emptyFolder, repository, run } from './support.mjs';

const packages = join(repository, 'artifacts', 'packages');
const program = '#eval 6 * 7\ndef wrong : Nat := true\n';

/** Packages come from the given folders alone, into a cache of the test's own, where no earlier build can stand in for them. */
function useOnly(folder, ...sources) {
  const entries = sources.map((source, index) => `<add key="source${index}" value="${source}" />`).join('');
  writeFileSync(
    join(folder, 'nuget.config'),
    `<configuration><packageSources><clear />${entries}</packageSources></configuration>`,
  );
  return { env: { NUGET_PACKAGES: join(folder, '.cache') } };
}

test('the tool installs into an empty folder and checks a file there', (context) => {
  // The two are compiled differently, and neither may pick up what the other's build has left.
  run(repository, ['bash', 'scripts/package', 'binary']);
  run(repository, ['bash', 'scripts/package', 'tool']);
  const folder = emptyFolder(context);
  run(folder, ['dotnet', 'tool', 'install', 'TinyLean', '--tool-path', 'tools'], useOnly(folder, packages));
  writeFileSync(join(folder, 'Main.lean'), program);

  const output = run(folder, [join(folder, 'tools', 'tinylean'), 'check', 'Main.lean'], { status: 1 });

  assert.match(output, /^Main\.lean:1:\d+: info: 42\r?\nMain\.lean:2:20: error: type mismatch/);
  assert.ok(
    readdirSync(packages).some((name) => name.startsWith('TinyLean.any.')),
    'There is a portable package for other machines.',
  );
});

test('the library is all that a program needs in order to check text', (context) => {
  run(repository, ['bash', 'scripts/package', 'library']);
  const folder = emptyFolder(context);
  const options = useOnly(folder, packages, process.env.NUGET_PACKAGES ?? join(homedir(), '.nuget', 'packages'));
  writeFileSync(
    join(folder, 'User.csproj'),
    `<Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
      <ItemGroup><PackageReference Include="TinyLean.Analysis" Version="*" /></ItemGroup>
    </Project>`,
  );
  writeFileSync(
    join(folder, 'Program.cs'),
    `using var checker = new TinyLean.Analysis.Checker();
    foreach (var finding in await checker.CheckAsync(${JSON.stringify(program)}))
        System.Console.Write($"{finding.Line} {finding.Code}; ");`,
  );

  assert.equal(run(folder, ['dotnet', 'run'], options), '1 output; 2 type-mismatch; ');
});
