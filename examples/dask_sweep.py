"""The pressure in a slit against its width, and a large lazy profile, on a local Dask cluster."""

import dask.array as da
import numpy as np
from dask.distributed import Client, LocalCluster

import aoup


def pressure(half_width: float) -> float:
    return aoup.TwoWalls(2.0, half_width).pressure


if __name__ == "__main__":
    cluster = LocalCluster(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    )
    with cluster, Client(cluster) as client:
        widths = np.geomspace(0.1, 1000, 9)
        for width, value in zip(widths, client.gather(client.map(pressure, widths)), strict=True):
            print(f"half_width {width:8.3g}  pressure {value:.6f}")
        # The model travels to the workers, and each prepares it once.
        x = (da.arange(4_000_000, chunks=500_000) + 0.5) / 4_000_000
        print(f"mean density {aoup.TwoWalls(2.0, 1).density(x).mean().compute():.9f}")
