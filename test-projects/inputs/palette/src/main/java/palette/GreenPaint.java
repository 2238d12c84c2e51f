package palette;

public class GreenPaint implements Paint {
    @Override
    public long color() {
        return 0xFF00FF00L;
    }
}
