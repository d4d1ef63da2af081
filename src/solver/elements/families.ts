import type { Host } from '../fem/discretisation.js';
import { FrameHost } from './frame/frame.js';
import { isBeamModel } from '../model/member.js';
import type { Model, Slab } from '../model/index.js';
import { PlaneStressHost } from './plane-stress/plane-stress.js';
import { ShellHost } from './shell/shell.js';

export function hostOf(model: Model): Host {
  if (!isBeamModel(model)) return new ShellHost(model as Model<Slab>);
  return model.analysis.theory === 'frame' ? new FrameHost(model) : new PlaneStressHost(model);
}
