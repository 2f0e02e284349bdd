package waggle.web.build.bake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import waggle.game.art.draw.Figure;
import waggle.game.art.draw.Figures;
import waggle.game.art.draw.SpriteAnimation;
import waggle.web.data.Picture;
import waggle.web.data.SpriteLayer;

/** A {@link SpriteLayer} whose pictures are yet to be painted. */
record PlannedLayer(List<PlannedPicture> frames, List<Double> angles, double fps, boolean turns) {
    private static final double OTHER_HEADING = 90;
    private static final List<Double> UPRIGHT = List.of(0.0);

    static PlannedLayer still(PlannedPicture picture) {
        return new PlannedLayer(List.of(picture), UPRIGHT, 0, false);
    }

    /**
     * Splits an animation into layers, so that the page can rotate what the desktop game paints at every angle. Figures
     * are values, so comparing them shows which parts change with the frame or the heading.
     *
     * @param mostFrames frames are skipped evenly if there are more
     */
    static List<PlannedLayer> split(SpriteAnimation animation, double scale, double largestReach, int mostFrames) {
        int count = Math.min(mostFrames, animation.frames());
        List<Figure> frames = IntStream.range(0, count)
                .mapToObj(frame -> animation.figure((int) ((long) frame * animation.frames() / count), 0))
                .toList();
        var splitter = new LayerSplitter(scale, largestReach, animation.fps() * count / animation.frames());
        return splitter.split(frames, animation.figure(0, OTHER_HEADING), 0);
    }

    SpriteLayer baked(Function<PlannedPicture, Picture> pictures) {
        return new SpriteLayer(frames.stream().map(pictures).toList(), angles, fps, turns);
    }

    private record LayerSplitter(double scale, double largestReach, double fps) {
        /**
         * @param turned the first frame at another heading
         * @param halfSide the size of the stack that the frames are parts of, or 0 if they are whole
         */
        List<PlannedLayer> split(List<Figure> frames, Figure turned, double halfSide) {
            Figure first = frames.get(0);
            boolean turns = !first.equals(turned);
            boolean animated = !frames.stream().allMatch(first::equals);
            if ((turns || animated)
                    && first instanceof Figures.Stacked stack
                    && isAlike(stack, turned)
                    && frames.stream().allMatch(frame -> isAlike(stack, frame))) {
                List<PlannedLayer> layers = new ArrayList<>();
                for (int i = 0; i < stack.parts().size(); i++) {
                    int index = i;
                    layers.addAll(split(
                            frames.stream().map(frame -> part(frame, index)).toList(),
                            part(turned, index),
                            Math.max(halfSide, stack.halfSide())));
                }
                return layers;
            }
            List<PlannedPicture> pictures = new ArrayList<>();
            List<Double> angles = new ArrayList<>();
            for (Figure frame : animated ? frames : List.of(first)) {
                Figure upright = frame;
                double angle = 0;
                if (animated && frame instanceof Figures.Rotated rotated) {
                    upright = rotated.figure();
                    angle = rotated.degrees();
                }
                // A part may be shifted, and then needs the room of its stack.
                pictures.add(PlannedPicture.centred(
                        halfSide > 0 ? Figures.stack(halfSide, upright) : upright, scale, largestReach));
                angles.add(angle);
            }
            return List.of(new PlannedLayer(List.copyOf(pictures), List.copyOf(angles), animated ? fps : 0, turns));
        }

        private static boolean isAlike(Figures.Stacked stack, Figure other) {
            return other instanceof Figures.Stacked second
                    && second.parts().size() == stack.parts().size();
        }

        private static Figure part(Figure stack, int index) {
            return ((Figures.Stacked) stack).parts().get(index);
        }
    }
}
