// Right, with habits that a judge allows: recursion a million calls deep, and plenty of garbage.
import java.util.ArrayDeque;
import java.util.Scanner;

public class Recursive {
    static final Scanner input = new Scanner(System.in);
    static final int n = next(), m = next(), k = next(), p = next(), c = next();
    static final int[] poured = new int[k + 1];
    // The bottles emptied and the total detour of each refill that may still be best.
    static final ArrayDeque<long[]> refills = new ArrayDeque<>();

    static int next() {
        return input.nextInt();
    }

    // The method of examples/textbook.rs.
    static long serve(int seat, int opened, int emptied) {
        if (seat > n) return n + 1 + refills.getFirst()[1];
        int drink = next();
        if (poured[drink]++ % p == 0) opened++;
        if (poured[drink] % p == 0) emptied++;
        while (opened - refills.getFirst()[0] > m) refills.removeFirst();
        boolean atTheRear = c == 1 || (c == 3 && 2 * seat > n);
        long total = refills.getFirst()[1] + 2 * (atTheRear ? n - seat : seat);
        while (!refills.isEmpty() && refills.getLast()[1] >= total) refills.removeLast();
        refills.add(new long[] {emptied, total});
        return serve(seat + 1, opened, emptied);
    }

    public static void main(String[] arguments) {
        refills.add(new long[] {0, 0});
        System.out.println(serve(1, 0, 0));
    }
}
