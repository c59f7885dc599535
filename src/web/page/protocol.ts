// What goes to bridge/requests.c, and what comes back.

export type Language = "en" | "es";
export type Options = Record<string, string>;

export interface Option {
  name: string;
  value: string | null; // a name for it, or null for a switch
  choices: string | null;
  group: string;
  summary: string;
}

export interface Command {
  name: string;
  summary: string;
  topic: Record<Language, string>;
  files: number;
  takesText: boolean;
  views: string[];
  options: Option[];
}

export interface Tables {
  version: string;
  commands: Command[];
}

export type Place = [x: number, y: number];

// The centres of all states.
export interface Move {
  before: Place[];
  after: Place[];
}

export interface Pinned {
  text: string;
  needsKeeping: boolean; // its positions count only under --keep-positions
}

// Without a command it asks for the tables, and with `move` for `text` with its states pinned.
export interface Request {
  command?: string;
  view?: string;
  options?: Options;
  files?: string[];
  texts?: string[];
  move?: Move;
  text?: string;
}

export interface Job {
  request: Request;
  contents: (string | Uint8Array)[]; // of the files
}

export interface Message {
  kind: "note" | "warning" | "error";
  text: string;
}

export interface Result {
  output: string;
  isAutomaton: boolean;
  states: string[]; // of the first input
}

export interface Reply {
  messages: Message[];
  tables?: Tables;
  result?: Result;
  pinned?: Pinned;
  crash?: string;
}
