package palette;

public interface Paint {
    long color();
}
