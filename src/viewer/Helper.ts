import type { Reply, Request } from "./messages.js";

/** A worker that does one request at a time. A waiting request gives way to a newer one of its kind. */
export class Helper {
  private readonly worker = new Worker("worker.js");
  private waiting: Request[] = [];
  private busy = false;

  constructor(receive: (reply: Reply) => void) {
    this.worker.onerror = (event): void => {
      receive({ kind: "failed", error: event.message || "The decoder could not be started" });
    };
    this.worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
      if (data.kind === "idle") this.next();
      else receive(data);
    };
  }

  send(request: Request): void {
    // Whatever waits was about the page that was open before.
    this.waiting = request.kind === "select" ? [] : this.waiting.filter(({ kind }) => kind !== request.kind);
    this.waiting.push(request);
    if (!this.busy) this.next();
  }

  stop(): void {
    this.worker.terminate();
  }

  private next(): void {
    const request = this.waiting.shift();
    this.busy = request !== undefined;
    if (request) this.worker.postMessage(request);
  }
}
