import { MessageChannel, parentPort, Worker, workerData, type MessagePort } from 'node:worker_threads';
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

/** An error loses its own properties on the way between threads, so they go beside it. */
interface Reply {
  id: number;
  value?: unknown;
  error?: Error;
  code?: string;
  setting?: string;
}

const invoke = (service: object, name: PropertyKey, args: unknown[]): never =>
  Reflect.apply(Reflect.get(service, name), service, args) as never;

/** Calls what answers on the other side of a port. `end` rejects every call, with its cause. */
function callOver<Service extends Methods<Service>>(
  port: Worker | MessagePort,
): Pick<Thread<Service>, 'call'> & { end(cause: Error): void; hasEnded(): boolean } {
  const waiting = new Map<number, { resolve(value: never): void; reject(error: unknown): void }>();
  let calls = 0;
  let cause: Error | undefined;
  const end = (error: Error): void => {
    cause ??= error;
    for (const { reject } of waiting.values()) reject(cause);
    waiting.clear();
  };
  port.on('message', ({ id, value, error, code, setting }: Reply) => {
    if (error) waiting.get(id)?.reject(code ? new FuzzyError(code, error.message, setting) : error);
    else waiting.get(id)?.resolve(value as never);
    waiting.delete(id);
  });
  return {
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        if (cause) return reject(cause);
        port.postMessage({ id: ++calls, name: String(name), args } satisfies Call);
        waiting.set(calls, { resolve, reject });
      }),
    end,
    hasEnded: () => !!cause,
  };
}

/** Starts `script`, which must `answerCalls`. It reaches `helper`, which stays in this thread, with `callHelper`. */
export function startThread<Service extends Methods<Service>>(script: URL, helper: object = {}): Thread<Service> {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(script, { workerData: port2, transferList: [port2] });
  answerCalls(helper, port1);
  const { call, end, hasEnded } = callOver<Service>(worker);
  worker.on('error', end).on('exit', () => end(new Error('A thread ended unexpectedly.')));
  return {
    call,
    get hasEnded() {
      return hasEnded();
    },
    stop() {
      end(new Error('A thread was stopped.'));
      void worker.terminate();
    },
  };
}

export const callHelper = <Service extends Methods<Service>>(): Pick<Thread<Service>, 'call'> =>
  callOver(workerData as MessagePort);

/** Of several services, the first that has the method answers. */
export function answerCalls(services: object | object[], port = parentPort!): void {
  const answer = async ({ id, name, args }: Call): Promise<void> => {
    try {
      const service = [services].flat().find((each) => name in each)!;
      const value: unknown = invoke(service, name, args);
      port.postMessage({ id, value: value instanceof Promise ? await value : value } satisfies Reply);
    } catch (error) {
      port.postMessage({ id, error, ...(isFuzzyError(error) && { code: error.code, setting: error.setting }) });
    }
  };
  port.on('message', (call: Call) => void answer(call));
}

/** The same calls with no thread, for running from the source, where there is no built script to start. */
export function inThisThread<Service extends Methods<Service> & object>(service: Service): Thread<Service> {
  return { call: async (name, ...args) => invoke(service, name, args), hasEnded: false, stop() {} };
}
