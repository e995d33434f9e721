"""Mountains that exist nowhere. Run as a script, it writes the maps of the bundled valley."""

import json
from pathlib import Path

import numpy as np
import rasterio
from rasterio.transform import Affine
from scipy import ndimage

WEST, NORTH, CRS = 360_000, 4_900_000, "EPSG:32632"
VALLEY_WIDTH, SIDE_VALLEY_WIDTH = 6000, 2100
EXAMPLE = Path(__file__).resolve().parents[1] / "models/alpine-site/valleys"


def mountains(rows, columns, cell, fall, seed=1):
    """Parallel valleys that drop southwards by `fall`, with side valleys and rough ground."""
    random = np.random.default_rng(seed)

    def noise(size):
        step = max(size / cell, 2)
        coarse = random.normal(size=(int(rows / step) + 3, int(columns / step) + 3))
        return ndimage.zoom(coarse.astype(np.float32), step, order=2)[:rows, :columns]

    def from_floor(at, width):
        return np.abs(at % width / width * 2 - 1)

    south, east = np.ogrid[:rows, :columns]
    up, east = ((rows - south) * cell).astype(np.float32), (east * cell).astype(np.float32)
    across = from_floor(east + 170 * noise(1500), VALLEY_WIDTH)
    along = from_floor(up - 1400 * across + 130 * noise(1100), SIDE_VALLEY_WIDTH)
    flanks = 650 * across**1.2 + 380 * along * np.minimum(1, 2.5 * across)
    rough = (0.25 + across) * (22 * noise(450) + 7 * noise(150))
    return (700 + fall * up / up.max() + flanks + rough).astype(np.float32)


def write_grid(path, values, cell):
    with rasterio.open(
        path, "w", driver="GTiff", height=values.shape[0], width=values.shape[1], count=1,
        dtype=values.dtype, crs=CRS, transform=Affine(cell, 0, WEST, 0, -cell, NORTH),
        compress="deflate", predictor=3 if values.dtype.kind == "f" else 2,
    ) as file:  # fmt: skip
        file.write(values, 1)


def write_shape(path, kind, coordinates):
    feature = {"type": "Feature", "geometry": {"type": kind, "coordinates": coordinates}}
    crs = {"type": "name", "properties": {"name": CRS}}
    layer = {"type": "FeatureCollection", "crs": crs, "features": [feature | {"properties": {}}]}
    path.write_text(json.dumps(layer) + "\n")


def write_example(folder):
    cell, rim = 40, 10
    ground = mountains(200, VALLEY_WIDTH // cell, cell, fall=750)
    ground += 600 * np.exp(-np.arange(len(ground)) * cell / 900)[:, None]
    # The ground falls away beyond the ridges, so that the whole basin is on the grid.
    widths = ((rim, 0), (rim, rim))
    outside = ndimage.distance_transform_edt(
        np.pad(np.zeros(ground.shape), widths, constant_values=1)
    )
    ground = np.round(np.pad(ground, widths, "edge") - 0.6 * cell * outside).astype(np.int16)
    write_grid(folder / "elevation.tif", ground, cell)
    write_grid(
        folder / "land-use.tif", np.digitize(ground, [0, 900, 1700, 2200]).astype("u1"), cell
    )

    def places(*offsets):
        return [[WEST + east, NORTH - south] for east, south in offsets]

    park = places((300, 300), (3000, 300), (2700, 2400), (1500, 3300), (300, 3100), (300, 300))
    write_shape(folder / "park.geojson", "Polygon", [park])
    grid = places((3700, 8400), (3800, 6000), (3700, 4200))
    write_shape(folder / "power-lines.geojson", "LineString", grid)


if __name__ == "__main__":
    write_example(EXAMPLE)
