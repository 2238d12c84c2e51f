package palette;

public class Brand {
    public static long color() {
        return 0xFF00FF00L;
    }
}
