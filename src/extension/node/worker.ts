import { parentPort } from 'node:worker_threads';
import { SolverService } from '../solver-service.js';
import type { ToWorker } from '../worker-protocol.js';

const service = new SolverService((message) => parentPort?.postMessage(message));
parentPort?.on('message', (message: ToWorker) => service.receive(message));
