// The part of saxen that we use. It ships no types.
declare module 'saxen' {
  type Decode = (text: string) => string;

  export class Parser {
    on(
      event: 'openTag',
      listener: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
    ): this;
    on(event: 'closeTag' | 'cdata', listener: (value: string) => void): this;
    on(event: 'text', listener: (text: string, decode: Decode) => void): this;
    /** Throws where the XML is broken. */
    parse(xml: string): void;
  }
}
