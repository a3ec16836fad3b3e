import { searchBatch, type RowBatch } from '../../core/search/row-batch';

onmessage = ({ data }: MessageEvent<RowBatch>) => {
  const spots = searchBatch(data);
  postMessage(spots, { transfer: [spots.buffer] });
};
