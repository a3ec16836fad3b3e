import { jsonrepair } from 'jsonrepair';

onmessage = ({ data }: MessageEvent<string>) => postMessage(jsonrepair(data));
