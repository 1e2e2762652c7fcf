// What `serve` starts in each of its threads.
import { Replica } from '../server/node/threads/replica.js';
import { answerCalls } from '../server/node/threads/thread.js';
import { readPacked } from './serve-source.js';

answerCalls(Object.assign(new Replica(), { readPacked }));
