import { parentPort, Worker } from 'node:worker_threads';
import { FuzzyError, isFuzzyError } from '../../../engine/errors.js';

type Methods<Service> = { [Name in keyof Service]: (...args: never[]) => unknown };

/** An object that lives elsewhere. Its methods start in the order in which they are called. */
export interface Thread<Service extends Methods<Service>> {
  call<Name extends keyof Service>(
    name: Name,
    ...args: Parameters<Service[Name]>
  ): Promise<Awaited<ReturnType<Service[Name]>>>;
  /** Whether it has ended, by `stop` or by a crash. Every call then rejects. */
  readonly hasEnded: boolean;
  stop(): void;
}

interface Call {
  id: number;
  name: string;
  args: unknown[];
}

/** An error loses its own properties on the way between threads, so the code goes beside it. */
interface Reply {
  id: number;
  value?: unknown;
  error?: Error;
  code?: string;
}

const invoke = (service: object, name: PropertyKey, args: unknown[]): never =>
  Reflect.apply(Reflect.get(service, name), service, args) as never;

/** Starts `script`, which must `answerCalls`. */
export function startThread<Service extends Methods<Service>>(script: URL): Thread<Service> {
  const worker = new Worker(script);
  const waiting = new Map<number, { resolve(value: never): void; reject(error: unknown): void }>();
  let calls = 0;
  let cause: Error | undefined;
  const end = (error: Error): void => {
    cause ??= error;
    for (const { reject } of waiting.values()) reject(cause);
    waiting.clear();
  };
  worker.on('error', end).on('exit', () => end(new Error('A thread ended unexpectedly.')));
  worker.on('message', ({ id, value, error, code }: Reply) => {
    if (error) waiting.get(id)?.reject(code ? new FuzzyError(code, error.message) : error);
    else waiting.get(id)?.resolve(value as never);
    waiting.delete(id);
  });
  return {
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        if (cause) return reject(cause);
        worker.postMessage({ id: ++calls, name: String(name), args } satisfies Call);
        waiting.set(calls, { resolve, reject });
      }),
    get hasEnded() {
      return !!cause;
    },
    stop() {
      end(new Error('A thread was stopped.'));
      void worker.terminate();
    },
  };
}

export function answerCalls(service: object): void {
  const answer = async ({ id, name, args }: Call): Promise<void> => {
    try {
      const value: unknown = invoke(service, name, args);
      parentPort!.postMessage({ id, value: value instanceof Promise ? await value : value } satisfies Reply);
    } catch (error) {
      parentPort!.postMessage({ id, error, code: isFuzzyError(error) ? error.code : undefined });
    }
  };
  parentPort!.on('message', (call: Call) => void answer(call));
}

/** The same calls with no thread, for running from the source, where there is no built script to start. */
export function inThisThread<Service extends Methods<Service> & object>(service: Service): Thread<Service> {
  return { call: async (name, ...args) => invoke(service, name, args), hasEnded: false, stop() {} };
}
