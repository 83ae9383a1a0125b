"""The overlay's legend, in a corner of the 3D view. Qt paints it, because Coin's text is Latin only."""

from typing import Any

from pivy import coin

from freecad_rules.gui.qt import Qt, QtCore, QtGui, localised
from freecad_rules.report.palette import Band

_MARGIN = 8


def legend_node(title: str, bands: list[Band]) -> Any:
    image = _painted(title, bands).mirrored().convertToFormat(QtGui.QImage.Format_RGBA8888)
    picture = coin.SoImage()
    pixels = bytes(image.constBits())[: 4 * image.width() * image.height()]
    picture.image.setValue(coin.SbVec2s(image.width(), image.height()), 4, pixels)
    picture.vertAlignment = coin.SoImage.TOP
    # A camera of its own keeps it in place: the view runs from -1 to 1 both ways.
    camera = coin.SoOrthographicCamera()
    camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
    camera.position, camera.nearDistance, camera.farDistance = (0.98, -0.97, 1), 0.5, 1.5
    on_top = coin.SoDepthBuffer()
    on_top.function = coin.SoDepthBuffer.ALWAYS
    node = coin.SoAnnotation()
    for child in (camera, on_top, picture):
        node.addChild(child)
    return node


def _painted(title: str, bands: list[Band]) -> Any:
    font = QtGui.QApplication.font()
    bands = [Band(localised(band.label), band.colour) for band in bands]
    metrics = QtGui.QFontMetrics(font)
    line = metrics.height() + 4
    widths = [
        metrics.horizontalAdvance(title),
        *(2 * line + metrics.horizontalAdvance(b.label) for b in bands),
    ]
    image = QtGui.QImage(
        max(widths) + 2 * _MARGIN, line * (len(bands) + 1) + 2 * _MARGIN, QtGui.QImage.Format_RGB32
    )
    image.fill(Qt.white)
    painter = QtGui.QPainter(image)
    painter.setFont(font)
    painter.setPen(Qt.black)
    painter.drawText(_MARGIN, _MARGIN + metrics.ascent(), title)
    for index, band in enumerate(bands, 1):
        top = _MARGIN + index * line
        painter.fillRect(QtCore.QRect(_MARGIN, top, line * 3 // 2, line - 3), QtGui.QColor(band.colour))
        painter.drawText(_MARGIN + 2 * line, top + metrics.ascent(), band.label)
    painter.end()
    return image
