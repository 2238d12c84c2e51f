package dev.composeproof.agent.hooks;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;

/** Gives OkHttp the answers of {@link RemoteFiles}. It uses reflection, since OkHttp is the project's own copy. */
final class OkHttpInterceptor implements InvocationHandler {
    private static final int OK = 200;

    private final ClassLoader loader;

    private OkHttpInterceptor(ClassLoader loader) {
        this.loader = loader;
    }

    static Object create(ClassLoader loader) throws ClassNotFoundException {
        Class<?>[] interfaces = {loader.loadClass("okhttp3.Interceptor")};
        return Proxy.newProxyInstance(loader, interfaces, new OkHttpInterceptor(loader));
    }

    static boolean isOurs(Object interceptor) {
        return Proxy.isProxyClass(interceptor.getClass())
            && Proxy.getInvocationHandler(interceptor) instanceof OkHttpInterceptor;
    }

    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.getDeclaringClass() == Object.class) return method.invoke(this, arguments);
        try {
            Object chain = arguments[0];
            Object request = type("Interceptor$Chain").getMethod("request").invoke(chain);
            RemoteFiles.Answer answer = RemoteFiles.answer(type("Request").getMethod("url").invoke(request).toString());
            if (answer != null) return response(request, answer);
            return type("Interceptor$Chain").getMethod("proceed", type("Request")).invoke(chain, request);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    private Object response(Object request, RemoteFiles.Answer answer) throws ReflectiveOperationException {
        Object mediaType = type("MediaType").getMethod("parse", String.class).invoke(null, answer.contentType());
        Method createBody = type("ResponseBody").getMethod("create", type("MediaType"), byte[].class);
        Class<?> type = type("Response$Builder");
        Object builder = type.getConstructor().newInstance();
        type.getMethod("request", type("Request")).invoke(builder, request);
        type.getMethod("protocol", type("Protocol")).invoke(builder, type("Protocol").getField("HTTP_1_1").get(null));
        type.getMethod("code", int.class).invoke(builder, OK);
        type.getMethod("message", String.class).invoke(builder, "OK");
        type.getMethod("header", String.class, String.class).invoke(builder, "Content-Type", answer.contentType());
        type.getMethod("body", type("ResponseBody")).invoke(builder, createBody.invoke(null, mediaType, answer.body()));
        return type.getMethod("build").invoke(builder);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("okhttp3." + name);
    }
}
