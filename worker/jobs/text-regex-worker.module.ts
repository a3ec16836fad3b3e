import { findInText, type TextPiece } from '../../core/raw/find-in-text';

onmessage = ({ data }: MessageEvent<TextPiece>) => postMessage(findInText(data));
