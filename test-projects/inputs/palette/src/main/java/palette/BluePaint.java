package palette;

public class BluePaint implements Paint {
    @Override
    public long color() {
        return 0xFF0000FFL;
    }
}
