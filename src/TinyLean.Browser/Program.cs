using System.Runtime.Versioning;
using TinyLean.Browser;

[assembly: SupportedOSPlatform("browser")]

ProgramRunner.TimeLimit = TimeSpan.FromSeconds(3);

var files = new MirroredFiles();
var scheduler = new InlineScheduler(Worker.NextTurnAsync, turnLength: TimeSpan.FromMilliseconds(20));
var log = new Log((activity, error) => Worker.Log($"{activity} failed: {error}"));
var host = new ServerHost(files, files, scheduler, new TableRouter(), log)
{
    RegisterFeatures = FeatureHandlers.Register + new Action<Routes>(files.Register),
};
return await host.ServeAsync(new Worker());
