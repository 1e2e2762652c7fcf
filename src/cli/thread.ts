// What the commands start in each of their threads. A thread is given one of these jobs, by the methods that are called.
import { Embedder } from '../server/node/meaning/embedder.js';
import { MeaningReplica } from '../server/node/meaning/meaning-replica.js';
import { answerCalls, callHelper } from '../server/node/threads/thread.js';
import { readSomePages } from './page-files.js';
import { readPacked } from './serve-source.js';

answerCalls([new MeaningReplica(callHelper()), new Embedder(), { readPacked, readSomePages }]);
