import { describe, expect, it } from 'vitest';
import type { Kind } from '../../src/surface/item.js';
import { itReads, lineOf, listingOf } from '../support/surface.js';

const TYPED: Kind[] = ['flag', 'command', 'variable'];

describe('command lines in JavaScript', () => {
  itReads(
    'src/cli.js',
    [
      [
        'reads the flags and subcommands of commander',
        `
      program.option('-v, --verbose', 'Say more').option('--no-color', 'Plain');
      program.command('fire <pot>').alias('f')
        .option('-c, --cone <n>', 'How hot', parseInt, 6)
        .option('--hold <minutes>', 'How long', parseInt)
        .addOption(new Option('--fuel <kind>').choices(['gas', 'wood']).default('gas').env('KILN_FUEL'))
        .addOption(new Option('--probe').hideHelp());`,
        [
          'flag --verbose -v',
          'flag --no-color',
          'command fire f',
          'flag fire --cone -c = 6',
          'flag fire --hold',
          'flag fire --fuel = gas <gas|wood>',
          'variable KILN_FUEL',
        ],
      ],
      [
        'reads cac, whose defaults are in an object',
        `
      const fire = cli.command('fire [pot]', 'Fire a pot');
      fire.option('--cone <n>', 'How hot', { default: 6 });
      cli.command('[root]').option('--open');`,
        ['command fire', 'flag fire --cone = 6', 'flag --open'],
      ],
      [
        'reads the options and commands of yargs',
        `
      yargs(process.argv)
        .option('holdMinutes', { alias: 'm', type: 'number', default: 10 })
        .options({ fuel: { type: 'string', choices: ['gas', 'wood'] } })
        .command({ command: 'fire <pot>', describe: 'Fire', handler() {} });`,
        ['flag --hold-minutes --holdMinutes -m = 10', 'flag --fuel <gas|wood>', 'command fire'],
      ],
      [
        'reads the table of parseArgs',
        `const { values } = parseArgs({ options: { cone: { type: 'string', short: 'c', default: '6' }, 'dry-run': { type: 'boolean' } } });`,
        ['flag --cone -c = 6', 'flag --dry-run'],
      ],
      [
        'reads a table with dashed keys',
        `const args = arg({ '--cone': Number, '-c': '--cone' });`,
        ['flag --cone'],
      ],
      [
        'reads what a loop compares with, not what is passed on',
        `
      for (const arg of process.argv) {
        if (arg === '--vent') vent();
        if (arg.startsWith('--cone=')) cone();
      }
      spawn('git', ['log', '--oneline']);`,
        ['flag --vent', 'flag --cone'],
      ],
      [
        'takes no CSS variable or database command for part of a command line',
        {
          'src/theme.js': `if (name === '--') skip();\nstyle.setProperty('--gap', 1);\nredis.command('FLUSHALL');`,
        },
        [],
      ],
    ],
    TYPED,
  );
});

describe('command lines in Python', () => {
  itReads(
    'kiln/cli.py',
    [
      [
        'reads the flags and subcommands of argparse',
        `
      def main():
          parser.add_argument("pot")
          parser.add_argument("-f", "--fuel", choices=["gas", "wood"], default="gas")
          parser.add_argument("--probe", help=argparse.SUPPRESS)
          fire = subparsers.add_parser("fire", aliases=["f"], help="Fire a pot")
          fire.add_argument("--cone", type=int, default=6)`,
        ['flag --fuel -f = gas <gas|wood>', 'command fire f', 'flag fire --cone = 6'],
      ],
      [
        'reads click, and takes the root group for the program',
        `
      import click
      @click.group()
      @click.option("--verbose", "-v", is_flag=True)
      def cli(verbose): ...
      @cli.command()
      @click.option("--fuel", type=click.Choice(["gas", "wood"]), default="gas", envvar="KILN_FUEL")
      @click.option("--vent/--no-vent", default=True)
      def fire_pot(fuel, vent): ...`,
        [
          'flag --verbose -v',
          'command fire-pot',
          'flag fire-pot --fuel = gas <gas|wood>',
          'variable KILN_FUEL',
          'flag fire-pot --vent --no-vent = true',
        ],
      ],
      [
        'reads the parameters of a typer command as flags',
        `
      import typer
      @app.command()
      def fire(
          pot: str,
          shelf: int = typer.Argument(1),
          hold_minutes: int = 10,
          cone: int = typer.Option(6, "--cone", "-c"),
          fuel: Annotated[str, typer.Option(envvar="KILN_FUEL")] = "gas",
      ): ...`,
        [
          'command fire',
          'flag fire --hold-minutes = 10',
          'flag fire --cone -c = 6',
          'flag fire --fuel = gas',
          'variable KILN_FUEL',
        ],
      ],
      [
        'reads a test of membership',
        `if sys.argv[1] in ("-h", "--help"): subprocess.run(["git", "--version"])`,
        ['flag --help -h'],
      ],
    ],
    TYPED,
  );
});

describe('command lines in Go', () => {
  itReads(
    'main.go',
    [
      [
        'reads the flag package, which takes one dash too',
        `
      package main
      import "flag"
      var cone = flag.Int("cone", 6, "How hot")
      func init() {
        flag.DurationVar(&hold, "hold", 10*time.Minute, "How long")
        flag.Var(&pots, "p", "A pot")
        flag.Func("glaze", "A glaze", parse)
      }`,
        ['flag --cone -cone = 6', 'flag --hold -hold = 10m', 'flag -p', 'flag --glaze -glaze'],
      ],
      [
        'reads cobra and pflag',
        `
      package main
      import "github.com/spf13/cobra"
      var rootCmd = &cobra.Command{Use: "kiln"}
      var fireCmd = &cobra.Command{Use: "fire [pot]", Aliases: []string{"f"}}
      func init() {
        rootCmd.PersistentFlags().CountP("verbose", "v", "Say more")
        fireCmd.Flags().IntVarP(&cone, "cone", "c", 6, "How hot")
        fireCmd.Flags().Int("temp", 0, "How hot")
        fireCmd.Flags().MarkDeprecated("temp", "use --cone instead")
        fireCmd.Flags().Bool("probe", false, "")
        fireCmd.Flags().MarkHidden("probe")
      }`,
        [
          'command kiln',
          'command fire f',
          'flag --verbose -v',
          'flag fire --cone -c = 6',
          'flag fire --temp = 0 deprecated:--cone',
        ],
      ],
      [
        "gives a flag to the command that its function made, and not to a namesake of another function's",
        'package main\nfunc newFire() {\n\tcmd := &cobra.Command{Use: "fire"}\n\tcmd.Flags().Int("cone", 6, "")\n}\nfunc addVent(cmd *cobra.Command) {\n\tcmd.Flags().Int("vent", 1, "")\n}\n',
        ['command fire', 'flag fire --cone = 6', 'flag --vent = 1'],
      ],
      [
        'reads kingpin',
        `
      package main
      import "github.com/alecthomas/kingpin/v2"
      var (
        fire = app.Command("fire", "Fire a pot")
        fuel = fire.Flag("fuel", "What burns").Short('f').Default("gas").Envar("KILN_FUEL").Enum("gas", "wood")
        air = app.Flag("air", "How much").Enum(airs...)
        git = exec.Command("git", "status")
      )`,
        ['command fire', 'flag fire --fuel -f = gas <gas|wood>', 'variable KILN_FUEL', 'flag --air'],
      ],
      [
        'reads urfave/cli',
        `
      package main
      import "github.com/urfave/cli/v2"
      var commands = []*cli.Command{{
        Name: "fire", Usage: "Fire a pot", Action: fire,
        Flags: []cli.Flag{&cli.IntFlag{Name: "cone", Aliases: []string{"c"}, Value: 6, EnvVars: []string{"KILN_CONE"}}},
      }}`,
        ['command fire', 'flag --cone -c = 6', 'variable KILN_CONE'],
      ],
      [
        'reads the cases of a switch',
        `
      package main
      func parse(arg string) {
        switch arg {
        case "-m", "--multi":
          exec.Command("git", "--version")
        case "--tac", "--no-tac":
        }
      }`,
        ['flag --multi -m', 'flag --tac', 'flag --no-tac'],
      ],
    ],
    TYPED,
  );
});

describe('command lines in Rust', () => {
  itReads(
    'src/main.rs',
    [
      [
        'reads the builder of clap',
        `
      use clap::{Arg, Command};
      fn app() -> Command {
          std::process::Command::new("git").arg("--version");
          Command::new("fire").about("Fire a pot")
              .arg(Arg::new("pot"))
              .arg(Arg::new("fuel").long("fuel").short('f').value_parser(["gas", "wood"]).default_value("gas"))
              .arg(Arg::new("probe").long("probe").hide(true))
      }`,
        ['command fire', 'flag --fuel -f = gas <gas|wood>'],
      ],
      [
        'reads what clap derives',
        `
      #[derive(Parser)]
      struct Cli {
          pot: String,
          #[arg(short = 'm', long, default_value_t = 10, env = "KILN_HOLD")]
          hold_minutes: u32,
      }
      #[derive(Subcommand)]
      enum Commands {
          CoolDown {
              #[arg(long = "rate")]
              degrees: u32,
          },
      }`,
        [
          'flag Cli --hold-minutes -m hold_minutes = 10',
          'variable KILN_HOLD',
          'command cool-down CoolDown',
          'flag cool-down --rate degrees',
        ],
      ],
    ],
    TYPED,
  );
});

describe('command lines in Ruby and shell', () => {
  itReads(
    'lib/cli.rb',
    [
      [
        'reads OptionParser',
        `
      OptionParser.new do |opts|
        opts.on("-c", "--cone N", Integer, "How hot")
        opts.on("--[no-]vent", "Open the vent")
      end`,
        ['flag --cone -c', 'flag --vent --no-vent'],
      ],
      [
        'reads the patterns of a case',
        { 'kiln.sh': 'case "$1" in\n  -h|--help) usage ;;\n  --cone=*) git log --oneline ;;\nesac\n' },
        ['flag --help -h', 'flag --cone'],
      ],
    ],
    TYPED,
  );
});

describe('config keys', () => {
  itReads(
    'src/config.ts',
    [
      [
        'reads struct tags',
        {
          'config.go':
            'package kiln\ntype Config struct {\n  Hold int `yaml:"hold_time,omitempty" default:"10"`\n  Token string `env:"KILN_TOKEN"`\n  Cache int `yaml:"-"`\n}\n',
        },
        ['option Config.hold_time Hold = 10', 'variable KILN_TOKEN Token'],
      ],
      [
        'takes defaults from a Go function',
        {
          'config.go':
            'package kiln\ntype Config struct {\n  Hold time.Duration `yaml:"hold"`\n}\nfunc DefaultConfig() *Config {\n  return &Config{Hold: 90 * time.Second}\n}\n',
        },
        ['option Config.hold Hold = 90s'],
      ],
      [
        'reads the renames, skips and defaults of serde',
        {
          'src/lib.rs': `
      #[derive(Deserialize)]
      #[serde(rename_all = "kebab-case")]
      pub struct Config {
          hold_time: Duration,
          #[serde(rename = "type", default = "gas")]
          fuel: String,
          #[serde(skip)]
          cache: u32,
      }
      fn gas() -> String { "gas".to_string() }
      impl Default for Config {
          fn default() -> Self { Self { hold_time: Duration::from_secs(30), cache: 0 } }
      }`,
        },
        ['option Config.hold-time hold_time = 30s', 'option Config.type fuel = gas'],
      ],
      [
        'reads the fields of a dataclass',
        {
          'kiln.py': `
      @dataclass
      class Config:
          hold: timedelta = timedelta(minutes=10)
          pots: list = field(default_factory=list)
          count: ClassVar[int] = 0
          def load(self):
              self.loaded: bool = True`,
        },
        ['option Config.hold = 10m', 'option Config.pots'],
      ],
      [
        'reads the variables behind the settings of pydantic',
        {
          'kiln.py': `
      class Settings(BaseSettings):
          model_config: SettingsConfigDict = SettingsConfigDict(env_prefix="kiln_")
          cone: int = Field(6, description="How hot")
          token: str = Field(..., alias="API_TOKEN")`,
        },
        [
          'option Settings.cone = 6',
          'variable KILN_CONE = 6',
          'option Settings.API_TOKEN token',
          'variable API_TOKEN',
        ],
      ],
      [
        'reads a zod schema',
        `
      export const Config = z.object({
        fuel: z.enum(['gas', 'wood']).default('gas'),
        vent: z.object({ rate: z.number().default(2) }).optional(),
      });`,
        ['option Config.fuel = gas <gas|wood>', 'option Config.vent', 'option Config.vent.rate = 2'],
      ],
      [
        'reads a type of options, with the defaults that its comments state as values',
        `
      export interface KilnOptions {
        /** @default 'gas' */
        fuel?: 'gas' | 'wood';
        /** @default the number of shelves */
        pots?: number;
        /** @default 'fast' in tests, or else 'slow' */
        ramp?: string;
        /** @default 10s */
        hold?: string;
        /** @internal */
        probe?: boolean;
      }`,
        [
          'option KilnOptions.fuel = gas <gas|wood>',
          'option KilnOptions.pots',
          'option KilnOptions.ramp',
          'option KilnOptions.hold',
        ],
      ],
      [
        'reads the options that plain JavaScript looks up',
        {
          'src/kiln.js': `export function fire(options) { return [options.hold ?? 10, options.quiet || options.silent, options.toString()]; }`,
        },
        ['option hold = 10', 'option quiet', 'option silent'],
      ],
      [
        'reads a JSON Schema that is written as an object',
        {
          'src/schema.js': `const schema = { type: 'object', properties: { cone: { type: 'integer', default: 6 } } };`,
        },
        ['option cone = 6'],
      ],
      [
        'does not take a docstring for a file of defaults',
        {
          'kiln.py':
            'def with_default(cone):\n    """\n    Args:\n        cone: How hot.\n        hold: How long.\n    """\n',
        },
        [],
      ],
      [
        'reads a dictionary of defaults',
        { 'kiln.py': `DEFAULTS = {"cone": 6, "vent": {"rate": 2}}` },
        ['option DEFAULTS.cone = 6', 'option DEFAULTS.vent', 'option DEFAULTS.vent.rate = 2'],
      ],
    ],
    ['option', 'variable'],
  );

  itReads(
    'src/lib.rs',
    [
      [
        'reads the values of an enum as serde spells them, unless it has no tags',
        `
      #[derive(Deserialize)]
      #[serde(rename_all = "snake_case")]
      pub enum Fuel { NaturalGas, #[serde(rename = "logs")] Wood }
      #[derive(Deserialize)]
      #[serde(untagged)]
      pub enum Hold { Minutes(u32), Text(String) }`,
        ['type Fuel <natural_gas|logs>', 'type Hold'],
      ],
    ],
    ['type'],
  );

  it('reads a set of values from a registry and from like records', async () => {
    const source = `const supportedFuels = { gas, wood }, cones = [{ id: 'low' }, { id: 'mid' }, { id: 'high' }], sizes = { s, m };`;
    const { items } = await listingOf({ 'src/kiln.js': source }, true);
    expect(items.filter(({ choices }) => choices).map(lineOf)).toEqual([
      'value supportedFuels <gas|wood>',
      'value id <low|mid|high>',
    ]);
  });
});

describe('a default', () => {
  itReads(
    'src/schema.js',
    [
      [
        'follows the whole path into an object of defaults',
        `
      const defaults = { vent: { rate: 2 } };
      const schema = { properties: { vent: { type: 'object', properties: { rate: { type: 'integer', default: defaults.vent.rate } } } } };`,
        ['option defaults.vent', 'option defaults.vent.rate = 2', 'option vent.rate = 2'],
      ],
    ],
    ['option'],
  );

  itReads(
    'kiln.py',
    [
      [
        'is worked out through constants and arithmetic',
        `
      MINUTE = 60
      def fire(hold=5 * MINUTE, size=1 << 10, low=-1, pots=["a", "b"], at=now()): ...`,
        [
          'parameter fire.hold = 300',
          'parameter fire.size = 1024',
          'parameter fire.low = -1',
          'parameter fire.pots = [a, b]',
          'parameter fire.at',
        ],
      ],
      [
        'follows a constant of another file',
        {
          'kiln/limits.py': 'DEFAULT_CONE = 6',
          'kiln/core.py': 'from .limits import DEFAULT_CONE\ndef fire(cone=DEFAULT_CONE): ...',
        },
        ['parameter fire.cone = 6'],
      ],
      [
        'is unknown when two files define its constant',
        { 'a.py': 'CONE = 6', 'b.py': 'CONE = 7', 'c.py': 'def fire(cone=CONE): ...' },
        ['parameter fire.cone'],
      ],
      [
        'is unknown when its constant is set twice',
        `
      if WINDOWS:
          SHELL = "cmd"
      else:
          SHELL = "sh"
      def run(shell=SHELL): ...`,
        ['parameter run.shell'],
      ],
      [
        'is unknown when constants name each other, or divide by zero',
        `
      A = B
      B = A
      def fire(cone=A, rate=1 / 0): ...`,
        ['parameter fire.cone', 'parameter fire.rate'],
      ],
      [
        'is not the namesake of what another package holds',
        `
      TIMEOUT = 5
      def fire(wait=socket.TIMEOUT): ...`,
        ['parameter fire.wait'],
      ],
      [
        'is not the name of a constant whose value is computed',
        `
      class Limits:
          HOLD = f"{x}m"
      def fire(hold=Limits.HOLD): ...`,
        ['parameter fire.hold'],
      ],
    ],
    ['parameter'],
  );

  itReads('kiln.go', [
    [
      'is a duration in Go, and unknown where a division may round',
      `
      package kiln
      const Hold = time.Hour + 30*time.Minute
      const Ratio = time.Minute / time.Second
      const Half = 7 / 2`,
      ['value Hold = 90m', 'value Ratio = 60', 'value Half'],
    ],
  ]);
});

describe('environment variables', () => {
  itReads(
    'src/kiln.js',
    [
      [
        'are read in JavaScript, but not where they are set or in a comment',
        `
      const port = process.env.KILN_PORT ?? 8080, home = process.env['KILN_HOME'];
      const { KILN_FUEL = 'gas', KILN_CONE } = process.env;
      process.env.CHILD_MODE = '1';
      // process.env.OLD_NAME`,
        ['variable KILN_PORT = 8080', 'variable KILN_HOME', 'variable KILN_FUEL = gas', 'variable KILN_CONE'],
      ],
      [
        'have no default where they are one of two conditions',
        `if (process.env.KILN_DEBUG || isVerbose()) log();`,
        ['variable KILN_DEBUG'],
      ],
      [
        'are read in Python',
        {
          'kiln.py': `
      port = os.environ.get("KILN_PORT", 8080)
      home = os.environ["KILN_HOME"]
      fuel = os.getenv("KILN_FUEL", default="gas")
      debug = "KILN_DEBUG" in os.environ
      # "OLD_NAME" in os.environ`,
        },
        [
          'variable KILN_PORT = 8080',
          'variable KILN_HOME',
          'variable KILN_FUEL = gas',
          'variable KILN_DEBUG',
        ],
      ],
      [
        'are read in Go, also through a constant',
        {
          'kiln.go':
            'package kiln\nconst homeKey = "KILN_HOME"\nfunc f() { os.Getenv(homeKey); os.LookupEnv("KILN_PORT"); os.Setenv("CHILD", "1") }\n',
        },
        ['variable KILN_HOME', 'variable KILN_PORT'],
      ],
      [
        'are read in Rust, but not where they are given to a child or by Cargo',
        {
          'src/lib.rs':
            'fn f() { env::var("KILN_FUEL").unwrap_or("gas".into()); child.env("LESS", "R"); env!("CARGO_PKG_VERSION"); }',
        },
        ['variable KILN_FUEL = gas'],
      ],
      [
        'are read in Ruby, Java, C#, C and PHP',
        {
          'lib/a.rb': `ENV.fetch("IN_RUBY", "gas")`,
          'src/A.java': 'class A { String a = System.getenv("IN_JAVA"); }',
          'src/A.cs': 'class A { string a = Environment.GetEnvironmentVariable("IN_CSHARP"); }',
          'src/a.c': 'void f() { getenv("IN_C"); }',
          'src/a.php': `<?php $a = getenv('IN_PHP');`,
        },
        [
          'variable IN_RUBY = gas',
          'variable IN_JAVA',
          'variable IN_CSHARP',
          'variable IN_C',
          'variable IN_PHP',
        ],
      ],
      [
        'have a default in a shell only where it is plain text',
        {
          'kiln.sh':
            'echo "${KILN_PORT:-80}" "${KILN_HOME:-/home/$USER}" "${KILN_TOKEN:?is needed}" ${KILN_FUEL:-"gas"}\n# ${OLD_NAME:-1}\n',
        },
        ['variable KILN_PORT = 80', 'variable KILN_HOME', 'variable KILN_TOKEN', 'variable KILN_FUEL = gas'],
      ],
    ],
    ['variable'],
  );
});

describe('routes', () => {
  itReads(
    'src/app.js',
    [
      [
        'are read from Express, but not from a client',
        `
      app.get('/kilns/:id', auth, (request, response) => {});
      router.post('/kilns/', create);
      axios.post('/pots', body);
      cache.get('/index');`,
        ['route GET /kilns/{}', 'route POST /kilns'],
      ],
      [
        'are read from the full form of Fastify',
        `fastify.route({ method: ['GET', 'HEAD'], url: '/kilns', handler });`,
        ['route GET /kilns', 'route HEAD /kilns'],
      ],
      [
        'are read from Flask and FastAPI',
        {
          'app.py': `
      @app.route("/kilns/<int:id>", methods=["GET", "PUT"])
      def kiln(id): ...
      @router.delete("/pots/{id}", status_code=204)
      def drop(id): ...`,
        },
        ['route GET /kilns/{}', 'route PUT /kilns/{}', 'route DELETE /pots/{}'],
      ],
      [
        'are read from net/http and gin',
        {
          'main.go':
            'package main\nfunc f() { mux.HandleFunc("GET /kilns/{id}", show); http.Handle("/health", ok); r.POST("/pots", add) }\n',
        },
        ['route GET /kilns/{}', 'route /health', 'route POST /pots'],
      ],
      [
        'are read from axum and actix',
        {
          'src/main.rs':
            '#[get("/pots")]\nasync fn pots() {}\nfn f() { Router::new().route("/kilns", get(list)); }',
        },
        ['route GET /pots', 'route /kilns'],
      ],
      [
        'are read from Spring, below the path of their class',
        { 'src/A.java': '@RequestMapping("/api") class A { @GetMapping("/kilns") void list() {} }' },
        ['route GET /api/kilns'],
      ],
      [
        'are read from Rails',
        { 'config/routes.rb': `get '/kilns/:id', to: 'kilns#show'` },
        ['route GET /kilns/{}'],
      ],
    ],
    ['route'],
  );
});

describe('a check by hand', () => {
  itReads(
    'kiln.py',
    [
      [
        'gives the values of a parameter that refuses any other',
        'def fire(fuel):\n    if fuel not in ("gas", "wood"):\n        raise ValueError()\n',
        ['parameter fire.fuel <gas|wood>'],
      ],
      [
        'gives none where another value only takes another branch',
        'def fire(fuel):\n    if fuel not in ("gas", "wood"):\n        wait()\n',
        ['parameter fire.fuel'],
      ],
    ],
    ['parameter'],
  );
});

describe('records of flags', () => {
  itReads(
    'src/flags.rs',
    [
      [
        'reads the long name of each',
        `static CONE: Arg = Arg { short: Some('c'), long: "cone" };\nstatic DRY: Arg = Arg { short: None, long: "dry-run" };`,
        ['flag --cone -c', 'flag --dry-run'],
      ],
      [
        'takes no other pair of names for a flag',
        'static JAN: Month = Month { short: "jan", long: "january" };',
        [],
      ],
    ],
    TYPED,
  );
  itReads(
    'src/main.c',
    [
      [
        'reads the table of getopt_long',
        `static struct option options[] = { {"cone", required_argument, 0, 'c'}, {"dry-run", no_argument, 0, 0}, {0, 0, 0, 0} };`,
        ['flag --cone', 'flag --dry-run'],
      ],
    ],
    TYPED,
  );
});

describe('a test in a shell script', () => {
  itReads(
    'entrypoint.sh',
    [
      [
        'gives a variable that the script asks for, and none that it sets',
        'STATE=$(probe)\nif [ -z "${KILN_TOKEN}" ] || [[ -n $STATE ]]; then exit 1; fi\n',
        ['variable KILN_TOKEN'],
      ],
    ],
    TYPED,
  );
});
