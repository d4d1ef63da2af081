import { SolverService } from '../solver-service.js';
import type { ToWorker } from '../worker-protocol.js';

const service = new SolverService((message) => self.postMessage(message));
self.onmessage = ({ data }: MessageEvent<ToWorker>) => service.receive(data);
