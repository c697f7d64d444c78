// The worker. Its first message is the compiled module, and it answers each later one in turn.
import { instantiate } from "./instance";

const origin = performance.timeOrigin;
let reply: ReturnType<typeof instantiate> | undefined;

onmessage = ({ data }: MessageEvent<object>) => {
  if (data instanceof WebAssembly.Module) reply = instantiate(data, () => origin + performance.now());
  else if (reply) postMessage(reply(data));
};
