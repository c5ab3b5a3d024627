using AuditGen.Cli.Shell;

return await Tool.RunAsync(args, Terminal.OfProcess());
