import { describe } from 'vitest';
import { itReads } from '../support/surface.js';

describe('JavaScript', () => {
  itReads('src/kiln.js', [
    [
      'reads optional and rest parameters',
      `export function fire(cone, hold = 10, ...pots) {}`,
      ['function fire(cone, hold?, ...pots)'],
    ],
    [
      'takes an arrow function for a function',
      `export const cool = async rate => rate, LIMIT = 1_300;`,
      ['function cool(rate)', 'value LIMIT = 1300'],
    ],
    [
      'reads the options that a function takes apart',
      `export function soak({ minutes = 10, vent: isOpen = false, ...rest } = {}) {}`,
      ['function soak({…}?)', 'option soak.minutes = 10', 'option soak.vent = false'],
    ],
    [
      'leaves out private members and local names',
      `
      export class Kiln {
        #heat = 0;
        static shelves = 3;
        constructor(fuel) { this.fuel = fuel; const spare = 1; }
        open() { function helper() {} }
        _reset() {}
      }
      function unexported() {}`,
      [
        'type Kiln',
        'member Kiln.shelves = 3',
        'function Kiln.constructor(fuel)',
        'member Kiln.fuel',
        'function Kiln.open()',
      ],
    ],
    [
      'takes a getter and a setter for a member',
      `export class Kiln { get heat() { return 1; } set vent(value) {} }`,
      ['type Kiln', 'member Kiln.heat', 'member Kiln.vent'],
    ],
    [
      'does not take what a method assigns for a default',
      `export class Kiln { stop() { this.state = 'cold'; } }`,
      ['type Kiln', 'function Kiln.stop()', 'member Kiln.state'],
    ],
    [
      'reads CommonJS exports and methods on a prototype',
      `
      const fs = require('node:fs');
      function Kiln(fuel) { this.shelves = 3; }
      Kiln.prototype.open = function (door) {};
      module.exports = { Kiln };
      module.exports.fire = (cone) => {};`,
      ['function Kiln(fuel)', 'member Kiln.shelves = 3', 'function Kiln.open(door)', 'function fire(cone)'],
    ],
    [
      'reads a deprecation and its successor, and hides what is marked internal',
      `
      /** @deprecated Use {@link fire} instead. */
      export function bake() {}
      /** @deprecated Use with care. */
      export function roast() {}
      /** @internal */
      export function probe() {}`,
      ['function bake() deprecated:fire', 'function roast() deprecated'],
    ],
    [
      'does not take prose about deprecation for a mark',
      `
      /** Deprecated options are dropped from the result. */
      export function clean(input) {}`,
      ['function clean(input)'],
    ],
    [
      'reads escapes, and leaves a computed text unknown',
      'export const DEGREE = "\\u00b0", LABEL = `cone ${n}`;',
      ['value DEGREE = °', 'value LABEL'],
    ],
  ]);
});

describe('TypeScript', () => {
  itReads('src/kiln.ts', [
    [
      'reads optional parameters and skips `this`',
      `export function fire(this: Kiln, cone: number, hold?: number): void {}`,
      ['function fire(cone, hold?)'],
    ],
    [
      'reads the values of a closed union only',
      `
      export type Fuel = 'gas' | 'wood';
      export type Glaze = 'ash' | (string & {});`,
      ['type Fuel <gas|wood>', 'type Glaze'],
    ],
    [
      'reads the values of an enum',
      `export enum Fuel { Gas = 'gas', Wood = 'wood' }`,
      ['type Fuel <gas|wood>', 'member Fuel.Gas = gas', 'member Fuel.Wood = wood'],
    ],
    [
      'leaves the values of an enum unknown when one is computed',
      `export enum Fuel { Gas = 'gas', Wood = 'wood', Oil = OIL }`,
      ['type Fuel', 'member Fuel.Gas = gas', 'member Fuel.Wood = wood', 'member Fuel.Oil'],
    ],
    [
      'reads the members of an interface',
      `export interface Kiln { readonly fuel: 'gas' | 'wood'; open(door?: string): void }`,
      ['type Kiln', 'member Kiln.fuel <gas|wood>', 'function Kiln.open(door?)'],
    ],
    [
      'follows access modifiers',
      `
      export class Kiln {
        private heat = 0;
        protected vent(): void {}
        private constructor() {}
      }`,
      ['type Kiln', 'function Kiln.vent()'],
    ],
    [
      'reads the members that a constructor declares',
      `export class Kiln { constructor(public fuel: string, private heat: number, cone: number) {} }`,
      ['type Kiln', 'function Kiln.constructor(fuel, heat, cone)', 'member Kiln.fuel'],
    ],
    [
      'reads a deprecation by a bare decorator',
      `
      export class Kiln {
        @deprecated
        bake() {}
      }`,
      ['type Kiln', 'function Kiln.bake() deprecated'],
    ],
  ]);
});

describe('Python', () => {
  itReads('kiln.py', [
    [
      'offers the parameters that can be passed by name',
      `def fire(pot, /, cone=6, *more, vent: bool = False, **extra): ...`,
      [
        'function fire(pot, cone?, ...more, vent?, **extra)',
        'parameter fire.cone = 6',
        'parameter fire.vent = false',
      ],
    ],
    [
      'drops `self`, and gives the parameters of `__init__` to the class',
      `
      class Kiln:
          def __init__(self, fuel="gas"):
              self.fuel = fuel
              self._heat = 0
          @staticmethod
          def of(cone): ...
          def _reset(self, hard): ...`,
      [
        'type Kiln',
        'function Kiln.constructor(fuel?)',
        'parameter Kiln.fuel = gas',
        'member Kiln.fuel',
        'function Kiln.of(cone)',
        'parameter Kiln.of.cone',
      ],
    ],
    [
      'takes a property for a member',
      `
      class Kiln:
          @property
          def heat(self): ...`,
      ['type Kiln', 'member Kiln.heat'],
    ],
    [
      'reads the values of an enum and of a Literal',
      `
      class Fuel(str, Enum):
          GAS = "gas"
          WOOD = "wood"
      def fire(air: Literal["rich", "lean"] | None = None): ...`,
      [
        'type Fuel <gas|wood>',
        'member Fuel.GAS = gas',
        'member Fuel.WOOD = wood',
        'function fire(air?)',
        'parameter fire.air = null <rich|lean>',
      ],
    ],
    [
      'reads the values of an alias for a Literal',
      `Fuel = Literal["gas", "wood"]`,
      ['value Fuel <gas|wood>'],
    ],
    [
      'does not give a whole tuple to each name that unpacks it',
      `LOW, HIGH = (600, 1300)`,
      ['value LOW', 'value HIGH'],
    ],
    [
      'reads a deprecation from a decorator, a docstring and a first warning',
      `
      @deprecated("Use fire() instead")
      def bake(): ...
      def roast():
          """Roasts.

          .. deprecated:: 2.0
             Use :func:\`fire\` instead.
          """
      def toast():
          warnings.warn("toast is deprecated, use fire instead", DeprecationWarning)
      def fire():
          if old:
              warnings.warn("old is deprecated", DeprecationWarning)`,
      [
        'function bake() deprecated:fire',
        'function roast() deprecated:fire',
        'function toast() deprecated:fire',
        'function fire()',
      ],
    ],
    [
      'does not deprecate a function for one of its parameters',
      `
      def fire(temp):
          """Fires.

          Args:
              temp: (deprecated) How hot.
          """`,
      ['function fire(temp)', 'parameter fire.temp'],
    ],
    [
      'leaves out what only runs as a script',
      `
      if __name__ == "__main__":
          result = 1`,
      [],
    ],
  ]);
});

describe('Go', () => {
  itReads('kiln.go', [
    [
      'reads grouped and variadic parameters of capitalized functions',
      `
      package kiln
      func Fire(cone, hold int, pots ...Pot) error { return nil }
      func cool() {}`,
      ['function Fire(cone, hold, ...pots)'],
    ],
    [
      'gives fields and methods to their type',
      `
      package kiln
      type Kiln[T any] struct {
        Width, Depth int
        heat int
      }
      func (k *Kiln[T]) Open(door string) {}
      type Vent interface { Close() error }`,
      [
        'type Kiln',
        'member Kiln.Width',
        'member Kiln.Depth',
        'function Kiln.Open(door)',
        'type Vent',
        'function Vent.Close()',
      ],
    ],
    [
      'takes the constants of a type for its values',
      `
      package kiln
      type Fuel string
      const (
        Gas Fuel = "gas"
        Wood Fuel = "wood"
      )`,
      ['type Fuel <gas|wood>', 'value Gas = gas', 'value Wood = wood'],
    ],
    [
      'gives each of several names its own value',
      `
      package kiln
      const Low, High = 600, 1300
      const Mode = 0644`,
      ['value Low = 600', 'value High = 1300', 'value Mode'],
    ],
    [
      'reads a deprecation paragraph',
      `
      package kiln
      // Bake bakes.
      //
      // Deprecated: Use [Fire] instead.
      func Bake() {}
      // Deprecated reports whether the kiln is out of date.
      func Deprecated() bool { return false }`,
      ['function Bake() deprecated:Fire', 'function Deprecated()'],
    ],
  ]);
});

describe('Rust', () => {
  itReads('src/lib.rs', [
    [
      'offers only what is `pub`',
      `
      pub fn fire(cone: u8, mut hold: u32) {}
      pub(crate) fn cool() {}
      fn vent() {}
      #[doc(hidden)]
      pub fn probe() {}
      pub const LIMIT: u32 = 1_300u32;`,
      ['function fire(cone, hold)', 'value LIMIT = 1300'],
    ],
    [
      'gives fields, variants and methods to their type',
      `
      pub struct Kiln<T> { pub fuel: T, heat: u32 }
      impl<T> Kiln<T> {
          pub fn open(&mut self, door: u8) {}
          fn reset(&self) {}
      }
      pub enum Fuel { Gas, Wood { kind: String } }
      pub trait Vent { fn close(&self); }`,
      [
        'type Kiln',
        'member Kiln.fuel',
        'function Kiln.open(door)',
        'type Fuel',
        'member Fuel.Gas',
        'member Fuel.Wood',
        'member Fuel.Wood.kind',
        'type Vent',
        'function Vent.close()',
      ],
    ],
    [
      'leaves the parameters of a macro unknown',
      `
      #[macro_export]
      macro_rules! fire { ($cone:expr) => {}; }`,
      ['function fire'],
    ],
    [
      'reads the note of a deprecation, not its version',
      `
      #[deprecated(since = "2.0.0", note = "use \`fire\` instead")]
      pub fn bake() {}`,
      ['function bake() deprecated:fire'],
    ],
    [
      'leaves out a module of tests',
      `
      #[cfg(test)]
      mod tests {
          pub struct Fake { pub heat: u32 }
          fn sets_up() { std::env::var("KILN_TEST"); }
      }`,
      [],
    ],
  ]);
});

describe('Java', () => {
  itReads('src/main/java/com/example/Kiln.java', [
    [
      'follows access modifiers and reads varargs',
      `
      package com.example;
      public class Kiln {
        public static final long LIMIT = 1300L;
        private int heat;
        public Kiln(String fuel) {}
        protected void load(int shelf, Pot... pots) { int count = 0; }
        void reset() {}
        private static class Probe { public static class Tip { public int size; } }
        static { int warm = 1; }
      }`,
      [
        'type Kiln',
        'member Kiln.LIMIT = 1300',
        'function Kiln.constructor(fuel)',
        'function Kiln.load(shelf, ...pots)',
      ],
    ],
    [
      'reads interfaces, enums and records',
      `
      package com.example;
      public interface Kiln {
        void open();
        enum Fuel { GAS, WOOD }
        record Pot(int size) {}
      }`,
      [
        'type Kiln',
        'function Kiln.open()',
        'type Kiln.Fuel',
        'member Kiln.Fuel.GAS',
        'member Kiln.Fuel.WOOD',
        'type Kiln.Pot(size)',
        'member Kiln.Pot.size',
      ],
    ],
    [
      'takes the successor of an annotated method from its Javadoc',
      `
      package com.example;
      public class Kiln {
        /** @deprecated use {@link #fire()} instead */
        @Deprecated(since = "2.0")
        public void bake() {}
      }`,
      ['type Kiln', 'function Kiln.bake() deprecated:fire'],
    ],
  ]);
});

describe('C#', () => {
  itReads('src/Kiln.cs', [
    [
      'reads properties, defaults and `params`',
      `
      namespace Pottery;
      public class Kiln {
        public int Shelves { get; set; } = 3;
        internal int Heat;
        public void Fire(int cone = 6, params Pot[] pots) {}
        [Obsolete("Use Fire instead")]
        public void Bake() {}
        private void Reset() {}
      }
      public enum Fuel { Gas }`,
      [
        'type Kiln',
        'member Kiln.Shelves = 3',
        'function Kiln.Fire(cone?, ...pots)',
        'parameter Kiln.Fire.cone = 6',
        'function Kiln.Bake() deprecated:Fire',
        'type Fuel',
        'member Fuel.Gas',
      ],
    ],
  ]);
});

describe('C and C++', () => {
  itReads('include/kiln.h', [
    [
      'reads the functions, macros and types of a header, without its guard',
      `
      #ifndef KILN_H
      #define KILN_H
      #define KILN_LIMIT 1300
      typedef struct { int heat; } kiln_t;
      kiln_t *kiln_new(void);
      int kiln_log(const char *format, ...);
      static int helper(int a);
      #endif`,
      [
        'value KILN_LIMIT = 1300',
        'type kiln_t',
        'member kiln_t.heat',
        'function kiln_new()',
        'function kiln_log(format, ...)',
      ],
    ],
    [
      'follows the access labels of a class',
      `
      class Kiln {
        int heat;
       public:
        void fire(int cone = 6);
        [[deprecated("use fire instead")]] void bake();
       private:
        void reset();
      };`,
      ['type Kiln', 'function Kiln.fire(cone?)', 'function Kiln.bake() deprecated:fire'],
    ],
    ['offers nothing of a file that is no header', { 'src/kiln.c': 'int fire(int cone) { return 0; }' }, []],
  ]);
});

describe('Ruby', () => {
  itReads('lib/kiln.rb', [
    [
      'reads keyword parameters and attributes, down to `private`',
      `
      class Kiln
        LIMIT = 1300
        attr_reader :fuel
        def initialize(fuel = :gas); end
        def fire(*pots, cone:, hold: 10, **extra, &block); end
        def hot?; end

        private

        attr_reader :heat
        def reset; end
      end`,
      [
        'type Kiln',
        'member Kiln.LIMIT = 1300',
        'member Kiln.fuel',
        'function Kiln.constructor(fuel?)',
        'function Kiln.fire(...pots, cone, hold?, **extra)',
        'parameter Kiln.fire.cone',
        'parameter Kiln.fire.hold = 10',
        'function Kiln.hot?()',
      ],
    ],
    [
      'does not let the `private` of an inner class hide what follows it',
      `
      module Pottery
        class Kiln
          private
          def reset; end
        end
        def fire; end
        def cool; end
        private :cool
      end`,
      ['type Pottery', 'type Pottery.Kiln', 'function Pottery.fire()'],
    ],
  ]);
});

describe('PHP', () => {
  itReads('src/Kiln.php', [
    [
      'reads members, named parameters and the cases of an enum',
      `
      <?php
      namespace Pottery;
      class Kiln {
        public const LIMIT = 1300;
        public int $shelves = 3;
        private int $heat = 0;
        /** @deprecated Use fire() instead. */
        public function bake(int $cone = 6, Pot ...$pots) {}
        private function reset() {}
      }
      enum Fuel: string { case Gas = 'gas'; case Wood = 'wood'; }`,
      [
        'type Kiln',
        'member Kiln.LIMIT = 1300',
        'member Kiln.shelves = 3',
        'function Kiln.bake(cone?, ...pots) deprecated:fire',
        'parameter Kiln.bake.cone = 6',
        'type Fuel <gas|wood>',
        'member Fuel.Gas = gas',
        'member Fuel.Wood = wood',
      ],
    ],
  ]);
});

describe('shell', () => {
  itReads('kiln.sh', [
    [
      'reads functions, and leaves their parameters unknown',
      `
      fire() { echo "$1"; }
      function cool-down { :; }
      _reset() { :; }`,
      ['function fire', 'function cool-down'],
    ],
    [
      'knows a script with no extension by its first line',
      { 'bin/kiln': '#!/usr/bin/env bash\nfire() { :; }\n' },
      ['function fire'],
    ],
  ]);
});

describe('a language with no grammar', () => {
  itReads('src/Kiln.kt', [
    [
      'is read by its keywords, outside comments and strings',
      `
      const val LIMIT = 1300
      // fun old() {}
      class Kiln {
        fun fire(cone: Int) = println("the function failed")
        private fun reset() {}
      }`,
      ['value LIMIT', 'type Kiln', 'function fire'],
    ],
    [
      'leaves out what Elixir and Lua keep private',
      {
        'lib/kiln.ex': 'def fire(cone) do\nend\ndefp cool do\nend',
        'lua/kiln.lua': 'function M.open() end\nlocal function reset() end',
      },
      ['function fire', 'function open'],
    ],
  ]);
});
