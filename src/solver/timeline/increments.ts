import type { Increment } from '../fem/increment.js';
import { ConcreteClock } from '../materials/time/clock.js';
import type { ConcreteStep } from '../materials/time/concrete-step.js';
import type { Concrete, Model, TimeSettings } from '../model/index.js';

/** Gives each step the ageing, creep and shrinkage of the concretes that ask. */
export class Increments {
  private readonly clocks = new Map<Concrete, ConcreteClock>();

  constructor(private readonly model: Model) {}

  at(time: number): Increment {
    return { from: time, to: time, concrete: this.remembered((clock) => clock.instant(time)) };
  }

  over(from: number, to: number, settings: TimeSettings): Increment {
    return { from, to, concrete: this.remembered((clock) => clock.over(from, to, settings)) };
  }

  private remembered(stepOf: (clock: ConcreteClock) => ConcreteStep): Increment['concrete'] {
    const steps = new Map<Concrete, ConcreteStep>();
    return (concrete) => {
      const clock = this.clocks.get(concrete) ?? new ConcreteClock(concrete, this.model);
      const step = steps.get(concrete) ?? stepOf(clock);
      this.clocks.set(concrete, clock);
      steps.set(concrete, step);
      return step;
    };
  }
}
