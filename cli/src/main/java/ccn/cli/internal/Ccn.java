package ccn.cli.internal;

import ccn.cli.internal.admin.BandCommand;
import ccn.cli.internal.admin.ExplainCommand;
import ccn.cli.internal.admin.RadioCommand;
import ccn.cli.internal.admin.RadiosCommand;
import ccn.cli.internal.admin.ReloadCommand;
import ccn.cli.internal.admin.StatusCommand;
import ccn.cli.internal.sdr.NodeCommand;
import ccn.cli.internal.sdr.SenseCommand;
import ccn.cli.internal.serve.CertsCommand;
import ccn.cli.internal.serve.CheckConfigCommand;
import ccn.cli.internal.serve.ServeCommand;
import ccn.cli.internal.sim.DemoCommand;
import ccn.cli.internal.sim.SimCommand;
import ccn.cli.internal.solve.ExperimentCommand;
import ccn.cli.internal.solve.GenerateCommand;
import ccn.cli.internal.solve.SolveCommand;
import ccn.cli.internal.store.AuditCommand;
import ccn.cli.internal.store.StoreCommand;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point, and the list of commands. */
@Command(
        name = "ccn",
        description = "A central coordinator node for cognitive radio networks.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            CheckConfigCommand.class,
            CertsCommand.class,
            DemoCommand.class,
            SimCommand.class,
            SolveCommand.class,
            GenerateCommand.class,
            ExperimentCommand.class,
            SenseCommand.class,
            NodeCommand.class,
            StatusCommand.class,
            RadiosCommand.class,
            ExplainCommand.class,
            BandCommand.class,
            RadioCommand.class,
            ReloadCommand.class,
            AuditCommand.class,
            StoreCommand.class,
            AutoComplete.GenerateCompletion.class,
        })
public final class Ccn {
    private Ccn() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Ccn()).execute(args));
    }
}
